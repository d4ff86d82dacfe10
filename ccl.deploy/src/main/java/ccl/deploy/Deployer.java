package ccl.deploy;

import ccl.api.BadInputException;
import ccl.api.SolverException;
import ccl.api.internal.DeployFolders;
import ccl.runtime.host.Disk;
import ccl.runtime.host.Messages;
import ccl.runtime.host.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Keeps the framework in step with the deploy folders. A new version is started beside the old one
 * and takes over only if it works, so there is no moment without the rule, and a bad file costs
 * nothing but a report. Of two files with one name, the one in the later folder counts.
 */
@Component(service = {Deployer.class, DeployFolders.class})
public final class Deployer implements DeployFolders {
  /** A file is taken once two looks this far apart find it the same. */
  private static final long LOOK_MILLIS = 200;

  private static final long SLOW_NANOS = 2_000_000_000;

  /** How one file stands: what it deployed last, and why its present content was refused. */
  public record Status(
      Path file, Optional<String> version, Optional<String> provides, Optional<String> fault) {}

  private static final class Entry {
    Stamp stamp;
    boolean pending = true;
    @Nullable Deployed live;
    @Nullable String fault;

    /** Whether it was refused so slowly that another try would hold other files up. */
    boolean slow;

    Entry(Stamp stamp) {
      this.stamp = stamp;
    }
  }

  private final Platform platform;
  private final Retirement retirement;
  private final List<Path> folders = new ArrayList<>();
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Thread watcher = new Thread(this::keepLooking, "ccl-deploy");
  private Map<String, Stamp> lastLook = Map.of();

  /** Creates one that watches no folder yet. */
  @Activate
  public Deployer(BundleContext context) {
    platform = new Platform(context);
    retirement = new Retirement(platform);
    watcher.setDaemon(true);
    watcher.start();
  }

  @Deactivate
  void stop() {
    watcher.interrupt();
  }

  @Override
  public synchronized void watch(List<Path> more) {
    more.stream()
        .map(folder -> folder.toAbsolutePath().normalize())
        .filter(folder -> !folders.contains(folder))
        .forEach(folders::add);
    sync(true, null);
  }

  /** Returns the folder into which commands deploy: the last one. */
  public synchronized Path folder() {
    return folders.get(folders.size() - 1);
  }

  /** Returns how each file stands. */
  public synchronized List<Status> statuses() {
    return entries.values().stream()
        .map(
            entry ->
                new Status(
                    entry.stamp.file(),
                    Optional.ofNullable(entry.live).flatMap(Deployed::version),
                    Optional.ofNullable(entry.live).map(Deployed::toString),
                    Optional.ofNullable(entry.fault)))
        .toList();
  }

  /** Copies a file into the deploy folder. If it is refused, the folder is put back as it was. */
  public synchronized String deploy(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!Stamp.isDeployable(name)) {
      throw new BadInputException(
          file
              + " cannot be deployed. Give a .jar, a .profile, a .columns, a .words, a .lang, a"
              + " .vehicles, a .setup, a .json file of containers, or a sheet with products in its"
              + " name.");
    }
    return deploy(file, Files.readAllBytes(file));
  }

  /** Does the same with the content of a file that need not exist. */
  public synchronized String deploy(Path file, byte[] content) throws IOException {
    String name = String.valueOf(file.getFileName());
    Path target = Files.createDirectories(folder()).resolve(name);
    byte[] before = Files.exists(target) ? Files.readAllBytes(target) : null;
    Disk.replace(target, out -> out.write(content));
    sync(true, name);
    Entry entry = Objects.requireNonNull(entries.get(name));
    String fault = entry.fault;
    if (fault == null) {
      return String.valueOf(entry.live);
    }
    if (before == null) {
      Files.delete(target);
    } else {
      Disk.replace(target, out -> out.write(before));
    }
    sync(true, name);
    throw new BadInputException(file + " was not deployed: " + fault);
  }

  /** Takes a file out of service by renaming it, so that nothing is lost. Returns its new place. */
  public synchronized Path remove(Path file) throws IOException {
    Path kept =
        Files.move(
            file,
            file.resolveSibling(file.getFileName() + ".off"),
            StandardCopyOption.REPLACE_EXISTING);
    sync(true, null);
    return kept;
  }

  private void keepLooking() {
    try {
      while (true) {
        Thread.sleep(LOOK_MILLIS);
        sync(false, null);
      }
    } catch (InterruptedException | IllegalStateException e) {
      // The bundle has stopped.
    }
  }

  /**
   * Looks at the folders once.
   *
   * @param now whether to take files without waiting for a second look
   * @param quiet a file whose fault the caller reports
   */
  private synchronized void sync(boolean now, @Nullable String quiet) {
    Map<String, Stamp> look = Stamp.look(folders);
    List<Deployed> leaving = new ArrayList<>();
    for (String name : List.copyOf(entries.keySet())) {
      if (!look.containsKey(name) && (now || !lastLook.containsKey(name))) {
        Optional.ofNullable(entries.remove(name)).map(entry -> entry.live).ifPresent(leaving::add);
      }
    }
    look.forEach(
        (name, stamp) -> {
          if (now || stamp.equals(lastLook.get(name))) {
            Entry entry = entries.computeIfAbsent(name, key -> new Entry(stamp));
            entry.pending |= !stamp.equals(entry.stamp);
            entry.stamp = stamp;
          }
        });
    lastLook = look;
    if (!leaving.isEmpty() || entries.values().stream().anyMatch(entry -> entry.pending)) {
      deployPending(leaving, quiet);
      leaving.forEach(retirement::retire);
    }
    retirement.sweep();
  }

  /** A refused file gets another try after any change, which may bring what it lacked. */
  private void deployPending(List<Deployed> leaving, @Nullable String quiet) {
    Map<Entry, String> known = new HashMap<>();
    entries.values().stream()
        .filter(entry -> !entry.pending)
        .forEach(entry -> known.put(entry, String.valueOf(entry.fault)));
    boolean gained = true;
    while (gained) {
      gained = false;
      for (Entry entry : entries.values()) {
        if (entry.pending || (entry.fault != null && !entry.slow)) {
          gained |= attempt(entry, leaving);
        }
      }
    }
    entries.forEach(
        (name, entry) -> {
          if (entry.fault != null && !entry.fault.equals(known.get(entry)) && !name.equals(quiet)) {
            String kept = entry.live == null ? "" : " The last good version stays.";
            Messages.warn(entry.stamp.file() + " is not deployed: " + entry.fault + kept);
          }
        });
  }

  private boolean attempt(Entry entry, List<Deployed> leaving) {
    entry.pending = false;
    long start = System.nanoTime();
    Deployed old = entry.live;
    Deployed fresh = null;
    try {
      Path file = entry.stamp.file();
      fresh =
          file.toString().endsWith(".jar")
              ? BundleFile.start(platform, file)
              : DataFile.register(platform, file);
      List<Deployed> replaced = new ArrayList<>(leaving);
      Optional.ofNullable(old).ifPresent(replaced::add);
      fresh.requireOwnNames(platform, replaced);
    } catch (RuntimeException | LinkageError e) {
      Optional.ofNullable(fresh).ifPresent(retirement::retire);
      entry.fault =
          e instanceof BadInputException || e instanceof SolverException
              ? e.getMessage()
              : BundleFile.sentence("It threw " + e);
      entry.slow = System.nanoTime() - start > SLOW_NANOS;
      return false;
    }
    if (old != null && old.version().isPresent()) {
      Messages.warn(
          Instant.now().truncatedTo(ChronoUnit.SECONDS)
              + " "
              + entry.stamp.file()
              + ": "
              + fresh.version().orElseThrow()
              + " takes the place of "
              + old.version().orElseThrow()
              + ".");
    }
    entry.live = fresh;
    entry.fault = null;
    Optional.ofNullable(old).ifPresent(retirement::retire);
    return true;
  }
}
