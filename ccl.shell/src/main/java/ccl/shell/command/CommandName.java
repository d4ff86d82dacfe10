package ccl.shell.command;

import ccl.runtime.Operation;
import java.util.Locale;
import picocli.CommandLine;

/** The commands, in the order that help lists them. */
enum CommandName {
  LOAD(Place.SHELL),
  ORDER(Place.SHELL),
  CONTAINER(Place.SHELL),
  PALLET(Place.SHELL),
  PROFILE(Place.SHELL),
  RULE(Place.SHELL),
  PREFER(Place.SHELL),
  SETUP(Place.BOTH),
  MOVE(Place.SHELL),
  DROP(Place.SHELL),
  LINES(Place.SHELL),
  ADD(Place.SHELL),
  CHANGE(Place.SHELL),
  REMOVE(Place.SHELL),
  SOLVE(Place.BOTH),
  CHECK(Place.BOTH),
  PACK(Place.BOTH),
  PALLETISE(Place.BOTH),
  ROUTE(Place.BOTH),
  WHY(Place.BOTH),
  SUMMARY(Place.BOTH),
  STEPS(Place.BOTH),
  BOXES(Place.BOTH),
  VIEW(Place.BOTH),
  LAYERS(Place.BOTH),
  VEHICLE(Place.SHELL),
  ASSIGN(Place.SHELL),
  GONE(Place.SHELL),
  AT(Place.SHELL),
  ABOARD(Place.SHELL),
  PLACE(Place.SHELL),
  TURN(Place.SHELL),
  PIN(Place.SHELL),
  UNPIN(Place.SHELL),
  UNDO(Place.SHELL),
  REQUIRE(Place.SHELL),
  SAVE(Place.SHELL),
  VERIFY(Place.BOTH),
  EXPORT(Place.BOTH),
  TEMPLATE(Place.BOTH),
  BENCH(Place.BOTH),
  RULES(Place.BOTH),
  CONTAINERS(Place.BOTH),
  DEPLOY(Place.BOTH),
  UNDEPLOY(Place.BOTH),
  DEPLOYED(Place.BOTH),
  NEW_RULE(Place.BOTH),
  NEW_IMPORTER(Place.BOTH),
  NEW_EXPORTER(Place.BOTH),
  NEW_STRATEGY(Place.BOTH),
  TEST_RULE(Place.BOTH),
  TRY_RULE(Place.COMMAND_LINE),
  SERVE(Place.COMMAND_LINE),
  SHELL(Place.COMMAND_LINE);

  private enum Place {
    COMMAND_LINE,
    SHELL,
    BOTH
  }

  private final Place place;

  CommandName(Place place) {
    this.place = place;
  }

  /** Returns what a user types. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns whether the shell has it, or the command line. */
  boolean isOffered(boolean shell) {
    return place != (shell ? Place.COMMAND_LINE : Place.SHELL);
  }

  /** Makes its parser, over which picocli takes a while. */
  CommandLine parser(boolean shell) {
    return ((Action) action())
        .parser()
        .setCommandName((shell ? "" : "ccl ") + word())
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100);
  }

  /**
   * Constructor references, or Action as the type, would have Java load every command to run one.
   */
  private Object action() {
    return switch (this) {
      case LOAD -> new LoadCommand();
      case ORDER -> new OrderCommands.Show();
      case CONTAINER -> new OrderCommands.ChooseContainer();
      case PALLET -> new PalletCommand();
      case PROFILE -> new OrderCommands.ChooseProfile();
      case RULE -> new OrderCommands.SetRule();
      case PREFER -> new OrderCommands.Prefer();
      case MOVE -> new OrderCommands.Move();
      case DROP -> new OrderCommands.Drop();
      case LINES -> new LineCommands.Show();
      case ADD -> new LineCommands.Add();
      case CHANGE -> new LineCommands.Change();
      case REMOVE -> new LineCommands.Remove();
      case SOLVE -> new SearchCommand(Operation.SOLVE);
      case CHECK -> new SearchCommand(Operation.CHECK);
      case PACK -> new SearchCommand(Operation.PACK);
      case PALLETISE -> new SearchCommand(Operation.PALLETISE);
      case ROUTE -> new SearchCommand(Operation.ROUTE);
      case WHY -> new PlanCommands.Why();
      case SUMMARY -> new PlanCommands.Summarise();
      case STEPS -> new PlanCommands.Steps();
      case BOXES -> new PlanCommands.Boxes();
      case VIEW -> new PlanCommands.View();
      case LAYERS -> new LayersCommand();
      case VEHICLE -> new FleetCommands.Choose();
      case ASSIGN -> new FleetCommands.Assign();
      case GONE -> new FleetCommands.Gone();
      case AT -> new AboardCommands.At();
      case ABOARD -> new AboardCommands.Aboard();
      case PLACE -> new BoxCommands.Place();
      case TURN -> new BoxCommands.Turn();
      case PIN -> new BoxCommands.Pin();
      case UNPIN -> new BoxCommands.Unpin();
      case UNDO -> new UndoCommand();
      case REQUIRE -> new RequireCommand();
      case SAVE -> new SaveCommand();
      case VERIFY -> new VerifyCommand();
      case EXPORT -> new ExportCommand();
      case TEMPLATE -> new TemplateCommand();
      case BENCH -> new BenchCommand();
      case RULES -> new RulesCommand();
      case CONTAINERS -> new ContainersCommand();
      case DEPLOY -> new DeployCommands.Deploy();
      case UNDEPLOY -> new DeployCommands.Undeploy();
      case DEPLOYED -> new DeployCommands.ListFiles();
      case NEW_RULE -> new NewCommands.NewRule();
      case NEW_IMPORTER -> new NewCommands.NewImporter();
      case NEW_EXPORTER -> new NewCommands.NewExporter();
      case NEW_STRATEGY -> new NewCommands.NewStrategy();
      case TEST_RULE -> new TestRuleCommand();
      case TRY_RULE -> new TryRuleCommand();
      case SETUP -> new SetupCommand();
      case SERVE -> new ServeCommand();
      case SHELL -> new ShellCommand();
    };
  }
}
