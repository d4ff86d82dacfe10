// The 3D view. All boxes are one instanced mesh and all cylinders another, and a frame is drawn only when something changes.
import * as THREE from "three";
import { OrbitControls } from "orbit";
import { el } from "dom";

const LABELS_PER_ROW = 32;
const NO_LABEL = LABELS_PER_ROW ** 2;
const ATTRIBUTES = { label: 1, striped: 1, pinned: 1, frame: 4 };
const DIRECTIONS = { corner: [0.62, -1, 0.62], wide: [0.3, -1, 0.55], top: [0, -0.001, 1], side: [0, -1, 0], door: [1, 0, 0.08] };

const VERTEX = `
  attribute float label, striped, pinned;
  attribute vec4 frame;
  varying float stripes, pin;
  varying vec4 rim;
  varying vec2 onFace, face, cell;
  varying vec3 colour;
  void main() {
    vec3 size = vec3(instanceMatrix[0].x, instanceMatrix[1].y, instanceMatrix[2].z);
    vec3 up = abs(normal.z) > 0.5 ? vec3(0, 1, 0) : vec3(0, 0, 1);
    vec3 right = cross(up, normal);
    face = vec2(dot(abs(right), size), dot(up, size));
    onFace = vec2(dot(position, right), dot(position, up));
    cell = vec2(mod(label, ${LABELS_PER_ROW}.0), ${LABELS_PER_ROW - 1}.0 - floor(label / ${LABELS_PER_ROW}.0));
    #ifdef ROUND
      if (abs(normal.z) < 0.5) cell.y = -1.0;
    #endif
    stripes = striped;
    pin = pinned;
    rim = frame;
    colour = instanceColor * (0.84 + 0.16 * normal.z - 0.08 * abs(normal.x));
    gl_Position = projectionMatrix * modelViewMatrix * instanceMatrix * vec4(position, 1);
  }`;

// Each face gets a thin edge, and its stop's number in the middle. A part with no number is one of many, so its edge is faint.
// A box may have stripes, a coloured rim, and a pin's head in a corner.
const FRAGMENT = `
  uniform sampler2D labels;
  varying float stripes, pin;
  varying vec4 rim;
  varying vec2 onFace, face, cell;
  varying vec3 colour;
  void main() {
    vec2 pixels = (0.5 - abs(onFace)) / fwidth(onFace);
    #ifdef ROUND
      pixels = vec2((0.5 - length(onFace)) / fwidth(length(onFace)));
    #endif
    float edge = 1.0 - smoothstep(0.4, 1.3, min(pixels.x, pixels.y));
    vec2 inLabel = onFace * face / (0.6 * min(min(face.x, face.y), 0.06)) + 0.5;
    float ink = texture2D(labels, (floor(cell + 0.5) + clamp(inLabel, 0.0, 1.0)) / ${LABELS_PER_ROW}.0).a;
    ink *= step(0.0, cell.y) * step(0.0, min(inLabel.x, inLabel.y)) * step(max(inLabel.x, inLabel.y), 1.0);
    float stripe = stripes * step(0.62, fract((gl_FragCoord.x + gl_FragCoord.y) / 12.0));
    float head = min(0.2 * min(face.x, face.y), 0.018);
    float fromPin = length((vec2(0.5) - onFace) * face - 1.5 * head) / head;
    vec3 paint = mix(mix(colour, vec3(0.72, 0.05, 0.05), 0.85 * stripe), vec3(0.08, 0.1, 0.14), max((cell.y < -0.5 ? 0.4 : 0.7) * edge, 0.8 * ink));
    paint = mix(paint, rim.rgb, rim.a * (1.0 - smoothstep(2.0, 3.0, min(pixels.x, pixels.y))));
    gl_FragColor = vec4(mix(paint, vec3(step(0.72, fromPin)), pin * step(fromPin, 1.0)), 1);
  }`;

export class Scene {
  /** Throws where the browser has no WebGL. */
  constructor(host, onPoint) {
    THREE.ColorManagement.enabled = false;
    this.host = host;
    this.renderer = new THREE.WebGLRenderer({ antialias: true, alpha: true });
    this.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
    this.renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.camera = new THREE.PerspectiveCamera(28, 1, 0.02, 30);
    this.camera.up.set(0, 0, 1);
    this.scene = new THREE.Scene();
    this.ends = ["CAB", "DOOR"].map((word) => el("span", "end", word));
    const canvas = this.renderer.domElement;
    host.prepend(canvas, ...this.ends);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.addEventListener("change", () => this.draw());
    this.controls.addEventListener("start", () => (this.view = undefined));
    canvas.addEventListener("pointermove", (event) => event.buttons || onPoint(this.boxAt(event)));
    canvas.addEventListener("pointerdown", (event) => onPoint(this.boxAt(event)));
    new ResizeObserver(() => this.resize()).observe(host);
  }

  setLoad(load) {
    this.scene.traverse((part) => {
      part.geometry?.dispose();
      part.material?.uniforms?.labels.value.dispose();
      part.material?.dispose();
    });
    this.scene.clear();
    // The longest side is 1, whatever the unit.
    this.scale = 1 / Math.max(...load.size);
    this.size = new THREE.Vector3(...load.size).multiplyScalar(this.scale);
    this.addContainer(load);
    const room = (load.shapes ?? load.boxes.length) + 1;
    const uniforms = { labels: { value: labels(load.stops) } };
    this.mesh = instanced(new THREE.BoxGeometry(), room, { uniforms });
    this.cylinders = instanced(new THREE.CylinderGeometry(0.5, 0.5, 1, 32).rotateX(Math.PI / 2), room, { uniforms, defines: { ROUND: 1 } });
    this.outline = outline(0x000000, { depthTest: false });
    this.centre = new THREE.Mesh(new THREE.OctahedronGeometry(0.011), new THREE.MeshBasicMaterial({ color: 0x8b0000, depthTest: false, transparent: true }));
    this.ghosts = new THREE.LineSegments(new THREE.BufferGeometry(), new THREE.LineBasicMaterial({ color: 0x7a3fb0, depthTest: false }));
    this.scene.add(this.mesh, this.cylinders, this.ghosts, this.outline, this.centre);
    this.view = "corner";
    this.resize();
  }

  addContainer({ size: [length, width, height], obstacles, door }) {
    const solid = (color) => new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial({ color }));
    const thin = 0.002 / this.scale;
    const add = (part, ...bounds) => this.scene.add(this.place(part, bounds));
    add(outline(0x49566a), 0, 0, 0, length, width, height);
    add(solid(0xc5ccd6), 0, 0, -thin, length, width, thin * 0.9);
    for (const bounds of obstacles) {
      add(solid(0x6b7280), ...bounds);
      add(outline(0x1b2430), ...bounds);
    }
    if (door) add(outline(0x8b0000), length, (width - door[0]) / 2, 0, thin, door[0], door[1]);
  }

  place(part, [x, y, z, dx, dy, dz]) {
    part.position.set(x + dx / 2, y + dy / 2, z + dz / 2).multiplyScalar(this.scale);
    part.scale.set(dx, dy, dz).multiplyScalar(this.scale);
    return part;
  }

  /**
   * Shows these boxes, with all but the stressed ones pale if any is stressed. A box's look may have a colour, a frame and pinned.
   * A box with parts, such as a pallet, is drawn as those, and is still pointed at as one. A part may have paint, a shade and no label.
   */
  show(boxes, isStressed, isStriped, centre, lookOf = () => ({})) {
    this.boxes = boxes;
    const pale = boxes.some(isStressed);
    const part = new THREE.Object3D();
    const colour = new THREE.Color();
    const white = new THREE.Color(0xffffff);
    const meshes = [this.mesh, this.cylinders];
    for (const mesh of meshes) mesh.count = 0;
    for (const box of boxes) {
      const look = lookOf(box);
      const rim = [...colour.set(look.frame ?? 0), look.frame ? 1 : 0];
      const own = new THREE.Color(look.colour ?? box.colour ?? box.stop.colour);
      const [paleness, stripes] = [pale && !isStressed(box) ? 0.72 : 0, isStriped(box) ? 1 : 0];
      for (const shape of box.parts ?? [box]) {
        const mesh = (shape.round ?? shape.item?.round) ? this.cylinders : this.mesh;
        const { label, striped, pinned, frame } = mesh.geometry.attributes;
        const i = mesh.count++;
        this.place(part, bounds(shape)).updateMatrix();
        mesh.setMatrixAt(i, part.matrix);
        frame.setXYZW(i, ...rim);
        pinned.setX(i, look.pinned ? 1 : 0);
        mesh.setColorAt(i, colour.set(shape.paint ?? own).multiplyScalar(shape.shade ?? 1).lerp(white, paleness));
        label.setX(i, shape.unlabelled ? NO_LABEL : box.stop.rank);
        striped.setX(i, stripes);
      }
    }
    for (const { instanceMatrix, instanceColor, geometry } of meshes) {
      for (const each of [instanceMatrix, instanceColor, ...Object.keys(ATTRIBUTES).map((name) => geometry.attributes[name])]) each.needsUpdate = true;
    }
    this.centre.visible = boxes.length > 0 && centre.length > 0;
    if (this.centre.visible) this.centre.position.set(...centre).multiplyScalar(this.scale);
    this.mark();
  }

  mark(box) {
    this.outline.visible = Boolean(box);
    if (box) this.place(this.outline, bounds(box));
    this.draw();
  }

  /** Outlines the places of boxes that are not there. */
  showGhosts(boxes) {
    const edges = this.outline.geometry.attributes.position;
    const part = new THREE.Object3D();
    const points = boxes.flatMap((box) => {
      this.place(part, bounds(box)).updateMatrix();
      return Array.from({ length: edges.count }, (_, i) => new THREE.Vector3().fromBufferAttribute(edges, i).applyMatrix4(part.matrix));
    });
    this.ghosts.geometry.dispose();
    this.ghosts.geometry = new THREE.BufferGeometry().setFromPoints(points);
    this.draw();
  }

  /** Returns the line of sight through the pointer, in the load's units. */
  rayAt(event) {
    const { left, top, width, height } = this.renderer.domElement.getBoundingClientRect();
    const caster = new THREE.Raycaster();
    caster.setFromCamera(new THREE.Vector2((2 * (event.clientX - left)) / width - 1, 1 - (2 * (event.clientY - top)) / height), this.camera);
    caster.ray.origin.divideScalar(this.scale);
    return caster.ray;
  }

  boxAt(event) {
    return this.hitAt(event)?.box;
  }

  /** Returns the box under the pointer, and the point of it that is seen there. */
  hitAt(event) {
    const ray = this.rayAt(event);
    const [room, hit] = [new THREE.Box3(), new THREE.Vector3()];
    let nearest;
    let least = Infinity;
    for (const box of this.boxes ?? []) {
      room.min.set(box.x, box.y, box.z);
      room.max.set(box.x + box.dx, box.y + box.dy, box.z + box.dz);
      const distance = ray.intersectBox(room, hit) ? hit.distanceToSquared(ray.origin) : Infinity;
      if (distance < least) [nearest, least] = [{ box, point: hit.clone() }, distance];
    }
    return nearest;
  }

  /** Looks from a direction, from just far enough to see each corner of the container. */
  look(view) {
    this.view = view;
    const back = new THREE.Vector3(...DIRECTIONS[view]).normalize();
    const right = new THREE.Vector3().crossVectors(this.camera.up, back).normalize();
    const up = new THREE.Vector3().crossVectors(back, right);
    const slope = Math.tan(THREE.MathUtils.degToRad(this.camera.fov / 2)) / 1.16;
    let distance = 0;
    for (let i = 0; i < 8; i++) {
      const corner = new THREE.Vector3((i & 1) - 0.5, ((i >> 1) & 1) - 0.5, (i >> 2) - 0.5).multiply(this.size);
      const spread = Math.max(Math.abs(corner.dot(right)) / this.camera.aspect, Math.abs(corner.dot(up)));
      distance = Math.max(distance, corner.dot(back) + spread / slope);
    }
    this.controls.target.copy(this.size).multiplyScalar(0.5);
    this.camera.position.copy(this.controls.target).addScaledVector(back, distance);
    this.controls.update();
    this.draw();
  }

  resize() {
    const { clientWidth, clientHeight } = this.host;
    if (!clientWidth || !this.size) return;
    this.renderer.setSize(clientWidth, clientHeight, false);
    this.camera.aspect = clientWidth / clientHeight;
    this.camera.updateProjectionMatrix();
    if (this.view) this.look(this.view);
    this.draw();
  }

  draw() {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.renderer.render(this.scene, this.camera);
      [-0.04, this.size.x + 0.05].forEach((x, i) => {
        const at = new THREE.Vector3(x, 0, -0.015).project(this.camera);
        this.ends[i].hidden = this.view === "door";
        Object.assign(this.ends[i].style, { left: `${50 + 50 * at.x}%`, top: `${50 - 50 * at.y}%` });
      });
    });
  }
}

const bounds = (box) => [box.x, box.y, box.z, box.dx, box.dy, box.dz];

function instanced(geometry, room, shading) {
  for (const [name, size] of Object.entries(ATTRIBUTES)) {
    geometry.setAttribute(name, new THREE.InstancedBufferAttribute(new Float32Array(size * room), size));
  }
  const mesh = new THREE.InstancedMesh(geometry, new THREE.ShaderMaterial({ vertexShader: VERTEX, fragmentShader: FRAGMENT, ...shading }), room);
  mesh.setColorAt(0, new THREE.Color());
  mesh.frustumCulled = false;
  return mesh;
}

function outline(color, more) {
  return new THREE.LineSegments(new THREE.EdgesGeometry(new THREE.BoxGeometry()), new THREE.LineBasicMaterial({ color, ...more }));
}

function labels(stops) {
  const side = 64;
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = side * LABELS_PER_ROW;
  const pen = canvas.getContext("2d");
  Object.assign(pen, { font: "bold 54px sans-serif", textAlign: "center", textBaseline: "middle" });
  for (const { number, rank } of stops.slice(0, LABELS_PER_ROW ** 2)) {
    pen.fillText(number, side * ((rank % LABELS_PER_ROW) + 0.5), side * (Math.floor(rank / LABELS_PER_ROW) + 0.54), side - 8);
  }
  return new THREE.CanvasTexture(canvas);
}
