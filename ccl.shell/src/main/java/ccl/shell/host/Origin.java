package ccl.shell.host;

import ccl.api.io.Source;
import ccl.runtime.option.OptionValues;
import java.nio.file.Path;

/**
 * The file that an order came from, as it was then.
 *
 * @param options what the user said of it, such as its units
 * @param isSheet whether it is a spreadsheet, which not even the order may replace
 * @param isPlan whether it is a stored result, which does not tell what its order's own file says
 */
public record Origin(
    Path file, Source content, OptionValues options, boolean isSheet, boolean isPlan) {}
