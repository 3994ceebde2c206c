package dev.graphscout.experiment.chart;

/** A chart, whatever draws it. */
public sealed interface Chart permits LineChart, RowChart {
  String title();

  /** How to read it, and what it leaves out. */
  String caption();

  /** Its data, with whatever is not drawn for lack of room. */
  String csv();
}
