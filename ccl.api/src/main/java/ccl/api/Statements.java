package ccl.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a plan or a fleet says in words, and the findings behind those words. A finding counts only
 * while its words are still there, so the two cannot disagree.
 */
final class Statements {
  List<Violation> faults = List.of();
  @Nullable String reason;
  List<Leftover> left = List.of();
  List<Notice> notices = List.of();
  List<String> warnings = List.of();
  private List<Finding> details = List.of();

  Statements copy() {
    Statements copy = new Statements();
    copy.faults = faults;
    copy.reason = reason;
    copy.left = left;
    copy.notices = notices;
    copy.warnings = warnings;
    copy.details = details;
    return copy;
  }

  void detail(List<Finding> findings) {
    details = plus(details, findings.stream());
  }

  /** Adds the words of each finding to those of its kind. */
  void report(List<Finding> findings) {
    if (findings.isEmpty()) {
      return;
    }
    detail(findings);
    faults = plus(faults, only(Finding.Kind.FAULT, findings).map(Finding::toViolation));
    only(Finding.Kind.REASON, findings).forEach(proof -> reason = proof.text());
    left =
        plus(
            left,
            only(Finding.Kind.LEFT, findings)
                .map(
                    each ->
                        new Leftover(
                            each.word("item"), (int) each.number("quantity"), each.text())));
    notices =
        plus(
            notices,
            only(Finding.Kind.NOTICE, findings)
                .map(
                    each ->
                        new Notice(
                            each.word("kind"),
                            (int) each.number("afterStop"),
                            each.boxes(),
                            each.text())));
    warnings =
        Stream.concat(warnings.stream(), only(Finding.Kind.WARNING, findings).map(Finding::text))
            .distinct()
            .toList();
  }

  List<Finding> findings() {
    List<Finding> plain = new ArrayList<>();
    faults.forEach(fault -> plain.add(Finding.of(Finding.OTHER, fault)));
    if (reason != null) {
      plain.add(Finding.of(Finding.Kind.REASON, Finding.OTHER, reason));
    }
    left.forEach(entry -> plain.add(Finding.of(Finding.OTHER, entry)));
    notices.forEach(notice -> plain.add(Finding.of(Finding.OTHER, notice)));
    warnings.forEach(
        warning -> plain.add(Finding.of(Finding.Kind.WARNING, Finding.OTHER, warning)));
    Map<List<Object>, Finding> detailed = new HashMap<>();
    details.forEach(finding -> detailed.put(key(finding), finding));
    return plain.stream().map(finding -> detailed.getOrDefault(key(finding), finding)).toList();
  }

  private static List<Object> key(Finding finding) {
    return switch (finding.kind()) {
      case LEFT ->
          List.of(finding.kind(), finding.text(), finding.word("item"), finding.number("quantity"));
      case NOTICE -> List.of(finding.kind(), finding.text(), finding.boxes());
      default -> List.of(finding.kind(), finding.text());
    };
  }

  private static Stream<Finding> only(Finding.Kind kind, List<Finding> findings) {
    return findings.stream().filter(finding -> finding.kind() == kind);
  }

  private static <T> List<T> plus(List<T> list, Stream<T> more) {
    return Stream.concat(list.stream(), more).toList();
  }
}
