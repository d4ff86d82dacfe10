package ccl.shell.host;

import java.nio.file.Path;
import java.util.List;

/** A file of shell commands, with the arguments that its lines get as $1, $2 and so on. */
public record Script(Path file, List<String> arguments) {}
