package ccl.shell.command;

import ccl.api.Container;
import ccl.api.Numbers;
import ccl.api.Pallet;
import ccl.api.Units;
import ccl.api.io.PalletPreset;
import ccl.api.io.Preset;
import ccl.api.io.Presets;
import ccl.runtime.text.Text;
import ccl.shell.host.Session;
import ccl.shell.text.Table;
import picocli.CommandLine.Command;

@Command(description = "Lists the containers and the pallets that have names.")
final class ContainersCommand extends Action {
  @Override
  int run(Session session) {
    Table table = new Table("llrll").row("Name", "Inside, L x W x H", "Payload", "Door, W x H", "");
    for (Preset preset : session.services().one(Presets.class).all()) {
      Container container = preset.container();
      Units units = preset.units().orElse(Units.DEFAULT);
      table.row(
          preset.name(),
          container + " " + units.length().symbol(),
          Double.isFinite(container.maxWeight())
              ? Text.amount(container.maxWeight()) + " " + units.weight().symbol()
              : "",
          container
              .door()
              .map(door -> Numbers.format(door.width()) + " x " + Numbers.format(door.height()))
              .orElse(""),
          preset.summary());
    }
    session.print(
        table
            + "\n\nPallets, for --pallet\n"
            + pallets(session)
            + "\n\n"
            + "Typical values differ between makers. Deploy your own vehicles and pallets as a"
            + " NAME.containers.json file.");
    return 0;
  }

  private static Table pallets(Session session) {
    Table table =
        new Table("llrrrl").row("Name", "Load space, L x W x H", "Payload", "Deck", "Tare", "");
    for (PalletPreset preset : session.services().one(Presets.class).pallets()) {
      Pallet pallet = preset.pallet();
      Units units = preset.units().orElse(Units.DEFAULT);
      String length = " " + units.length().symbol();
      String weight = " " + units.weight().symbol();
      table.row(
          preset.name(),
          pallet + length,
          Double.isFinite(pallet.maxWeight()) ? Text.amount(pallet.maxWeight()) + weight : "",
          Numbers.format(pallet.deck()) + length,
          Text.amount(pallet.tare()) + weight,
          preset.summary());
    }
    return table;
  }
}
