package speedscaling.chart;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** Several figures in rows and columns, as the body of one. */
record Panels(List<Figure> figures, int columns, boolean printed) implements Body {
  @Override
  public double height(double width) {
    return Arrays.stream(rowHeights(width)).sum();
  }

  private double[] rowHeights(double width) {
    double[] rows = new double[(figures.size() + columns - 1) / columns];
    for (int k = 0; k < figures.size(); k++) {
      rows[k / columns] =
          Math.max(rows[k / columns], figures.get(k).naturalHeight(width / columns, printed));
    }
    return rows;
  }

  @Override
  public Range xExtent() {
    return null;
  }

  @Override
  public Range yExtent() {
    return null;
  }

  @Override
  public List<Legend.Key> keys(Canvas canvas) {
    return List.of();
  }

  @Override
  public void paint(Canvas canvas, Rectangle2D area) {
    double[] rows = rowHeights(area.getWidth());
    double spare = area.getHeight() - Arrays.stream(rows).sum();
    // The taller a row, the more of it is picture that can give way.
    double weights = Arrays.stream(rows).map(row -> row * row * row).sum();
    Arrays.setAll(rows, k -> rows[k] + spare * StrictMath.pow(rows[k], 3) / weights);
    double width = area.getWidth() / columns;
    AffineTransform before = canvas.g.getTransform();
    for (int k = 0; k < figures.size(); k++) {
      int row = k / columns;
      canvas.g.translate(
          Math.floor(k % columns * width),
          Math.floor(area.getY() + Arrays.stream(rows, 0, row).sum()));
      figures.get(k).paint(canvas.g, canvas.drawing, width, rows[row], printed);
      canvas.g.setTransform(before);
    }
  }
}
