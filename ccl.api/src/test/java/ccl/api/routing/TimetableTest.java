package ccl.api.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ccl.api.BadInputException;
import ccl.api.Container;
import ccl.api.Item;
import ccl.api.Problem;
import ccl.api.Vehicle;
import ccl.api.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private static final Problem CARGO =
      Problem.builder()
          .container(Container.of(10, 10, 10))
          .route(List.of("A", "B"))
          .item(Item.of("box", 1, 1, 1))
          .build();
  private static final Vehicle VAN = Vehicle.of("van", CARGO.container());
  private static final RoutingProblem LINE =
      RoutingProblem.ofPoints(
          CARGO,
          List.of(
              new RoutingProblem.Point(0, 0),
              new RoutingProblem.Point(10, 0),
              new RoutingProblem.Point(30, 0)));

  private static Timetable round(Window a, Window b) {
    return Timetable.of(
        LINE.times(List.of(Window.ALWAYS, a, b), List.of(0.0, 5.0, 7.0)), VAN, List.of("A", "B"));
  }

  @Test
  void aVehicleLeavesJustLateEnoughNotToWait() {
    assertThat(round(Window.ALWAYS, new Window(100, 200)))
        .isEqualTo(
            new Timetable(
                65,
                List.of(
                    new Timetable.Visit("A", 75, 75, 80), new Timetable.Visit("B", 100, 100, 107)),
                137,
                60,
                60));
  }

  @Test
  void itWaitsWhereAnEarlierWindowWouldClose() {
    Timetable round = round(new Window(0, 40), new Window(100, 200));
    assertThat(round.departure()).isEqualTo(30);
    assertThat(round.visits().get(1)).isEqualTo(new Timetable.Visit("B", 65, 100, 107));
  }

  @Test
  void aDegreeAlongTheEquatorIs111KmAndTakesItsTimeInMinutes() {
    RoutingProblem earth =
        RoutingProblem.ofGeographic(
                CARGO,
                List.of(
                    new RoutingProblem.Point(179.5, 0),
                    new RoutingProblem.Point(-179.5, 0),
                    new RoutingProblem.Point(179.5, 90)))
            .speed(30);
    assertThat(earth.distance(0, 1)).isCloseTo(111.195, within(0.001));
    assertThat(earth.distance(0, 2)).isCloseTo(10_007.6, within(0.1));
    assertThat(earth.formatTime(earth.travelTime(0, 1))).isEqualTo("03:42");
    assertThat(LINE.formatTime(222.391)).isEqualTo("222.39");
  }

  @Test
  void aMissingRoadTakesLongerThanTheDepotIsOpen() {
    RoutingProblem cut =
        LINE.distances(new double[][] {{0, 1, Double.POSITIVE_INFINITY}, {1, 0, 1}, {1, 1, 0}});
    assertThat(cut.hasRoad(0, 2)).isFalse();
    assertThat(cut.hasRoad(2, 0)).isTrue();
    assertThat(cut.travelTime(0, 2)).isFinite().isGreaterThan(cut.window(0).until());
  }

  @Test
  void aTimeOfDayIsReadAsPeopleWriteIt() {
    for (String text :
        List.of("14:30", "14.30", "1430", "14:30:00", "2:30 PM", "2.30pm", "kl. 14.30", "14h30")) {
      assertThat(ClockTimes.parse(text)).as(text).isEqualTo(870);
    }
    assertThat(ClockTimes.parse("12 am")).isZero();
    assertThat(ClockTimes.parse("25:30")).isEqualTo(1530);
    assertThat(ClockTimes.parseWindow("8 – 12")).isEqualTo(new Window(480, 720));
    for (String text : List.of("8.5", "8:75", "90", "14 pm", "soon", "")) {
      assertThatThrownBy(() -> ClockTimes.parse(text))
          .as(text)
          .isInstanceOf(BadInputException.class);
    }
  }
}
