/**
 * Reads tables of jobs, levels, links and demands, in four steps. Not public API.
 *
 * <ol>
 *   <li>Cells. {@code Csv} and {@code Workbook} give a {@code Sheet} of the text that a person
 *       would see.
 *   <li>Headings. {@code HeadingParser} parts a column's name into a {@code Heading}.
 *   <li>Plan. {@code Planner} gives each column one {@code Use} or none, {@code Evidence} holds
 *       that against the cells, and {@code ColumnUnits} adds the units. The result is a {@code
 *       ColumnPlan}.
 *   <li>Rows. {@code JobTable}, {@code ChipTable} and {@code NetworkTables} build from the plan.
 * </ol>
 */
package speedscaling.io.internal.tables;
