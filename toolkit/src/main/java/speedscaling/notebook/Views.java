package speedscaling.notebook;

import java.util.List;
import org.knowm.xchart.internal.chartpart.Chart;
import speedscaling.chart.Figure;
import speedscaling.chart.Plot;
import speedscaling.chart.Slider;
import speedscaling.io.Chip;
import speedscaling.io.Imported;
import speedscaling.io.internal.input.Notes;
import speedscaling.lp.BlockSolution;
import speedscaling.model.Network;
import speedscaling.model.PowerProfile;
import speedscaling.model.Result;
import speedscaling.model.Routing;
import speedscaling.model.RoutingResult;
import speedscaling.model.Schedule;
import speedscaling.model.ScheduleResult;
import speedscaling.model.Scheduling;
import speedscaling.routing.paper.FractionalFlow;
import speedscaling.scheduling.jobshop.paper.ShopSolution;
import speedscaling.scheduling.migratory.paper.MatchingSolution;
import speedscaling.scheduling.nonmigratory.paper.Draw;
import speedscaling.scheduling.nonmigratory.paper.Grid;
import speedscaling.scheduling.nonmigratory.paper.LpSolution;
import speedscaling.scheduling.nonpreemptive.paper.Reduction;
import tech.tablesaw.api.Table;

/** Says how each type looks in a notebook. */
final class Views {
  private static final int MAX_NOTES = 3;
  private static final List<Class<?>> SUMMED_UP_AND_DRAWN =
      List.of(
          Scheduling.class,
          Schedule.class,
          ScheduleResult.class,
          Network.class,
          Routing.class,
          RoutingResult.class,
          FractionalFlow.class,
          Imported.class,
          Grid.class,
          LpSolution.class,
          Draw.class,
          MatchingSolution.class,
          Reduction.class,
          ShopSolution.class,
          BlockSolution.class,
          PowerProfile.class);

  private Views() {}

  static void register(Kernel kernel) {
    kernel.register(Output.class, output -> output);
    kernel.register(Chip.class, Views::summary);
    kernel.register(Table.class, table -> Output.html(table.print(Html.MAX_ROWS), Html.of(table)));
    kernel.register(
        Slider.class,
        slider -> {
          showNotes(kernel, slider.frames());
          return new Output(slider.mimeBundle());
        });
    for (Class<?> type : List.<Class<?>>of(Chart.class, Plot.class, Figure.class)) {
      kernel.register(type, value -> picture(kernel, value));
    }
    for (Class<?> type : SUMMED_UP_AND_DRAWN) {
      // As two outputs, the summary survives a chart that fails.
      kernel.register(
          type,
          value -> {
            kernel.display(summary(value));
            return picture(kernel, value);
          });
    }
  }

  private static Output summary(Object value) {
    String text = value.toString();
    String html = Html.escape(text).replace("\n", "<br>");
    if (value instanceof Imported imported) {
      html = withPlan(text, imported.notes());
    } else if (value instanceof Chip chip) {
      html = withPlan(text, chip.notes());
    }
    return Output.html(text, value instanceof Result result ? Card.of(result) : html);
  }

  /** Shows the first line of a text, the notes, and the plan as a table. */
  private static String withPlan(String text, List<String> sentences) {
    Notes notes = Notes.of(sentences);
    Table plan = notes.planTable();
    String lines = Html.escape(text.lines().findFirst().orElse("") + notes.asList());
    return lines.replace("\n", "<br>") + (plan.isEmpty() ? "" : "<p></p>" + Html.of(plan));
  }

  private static Output picture(Kernel kernel, Object drawable) {
    Figure figure = Figure.of(drawable);
    showNotes(kernel, List.of(figure));
    return new Output(figure.mimeBundle());
  }

  private static void showNotes(Kernel kernel, List<Figure> figures) {
    figures.stream()
        .flatMap(figure -> figure.notes().stream())
        .distinct()
        .limit(MAX_NOTES)
        .forEach(note -> kernel.display(Output.quiet("Note: " + note + ".")));
  }
}
