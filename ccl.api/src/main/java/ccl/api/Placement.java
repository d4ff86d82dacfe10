package ccl.api;

/**
 * Where one box stands: its corner nearest the origin and its extent along each axis, in the
 * problem's length unit.
 *
 * @param item the id of the box's item
 */
public record Placement(
    String item, double x, double y, double z, double dx, double dy, double dz) {}
