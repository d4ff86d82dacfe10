package ccl.api.search;

import org.osgi.annotation.versioning.ConsumerType;

/** A way to search for loads. A stateless service, deployed as a rule is. */
@ConsumerType
public interface Strategy {
  /** Returns the name by which a budget asks for it. */
  String name();

  /** Offers loads until it has no more, or until {@link Search#isOver()}. */
  void run(Search search);
}
