package ccl.api.internal;

import java.nio.file.Path;
import java.util.List;

/** Keeps the framework in step with folders. */
public interface DeployFolders {
  /** Deploys what these folders hold now, and watches them from now on. */
  void watch(List<Path> folders);
}
