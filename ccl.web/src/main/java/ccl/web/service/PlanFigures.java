package ccl.web.service;

import ccl.api.Placement;
import ccl.api.Plan;
import ccl.runtime.Figures;
import java.util.List;

/**
 * What a client needs to show a plan, beside the plan itself. It is written as JSON.
 *
 * @param centre of gravity, as x, y and z; empty if the boxes weigh nothing
 */
record PlanFigures(
    List<SheetStep> steps,
    int stepsAboard,
    double weight,
    double loadingMetres,
    List<Double> centre) {
  /** One line of the loading sheet, whose first box has that position in the placements, from 1. */
  record SheetStep(int first, int boxes, String layout, Placement block) {}

  static PlanFigures of(Plan plan) {
    Figures figures = new Figures(plan);
    return new PlanFigures(
        plan.steps().stream()
            .map(step -> new SheetStep(step.first(), step.boxes(), step.layout(), step.block()))
            .toList(),
        plan.stepsAboard(),
        figures.all().weight(),
        figures.loadingMetres(),
        figures.all().centre());
  }
}
