package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Kinds of file that people bring and that are not read, each with a way to convert it. */
final class ForeignFiles {
  private static final String OGR =
      "convert it with: ogr2ogr -f GeoJSON -t_srs EPSG:4326 roads.geojson FILE";
  private static final List<Kind> KINDS =
      List.of(
          new Kind("a Shapefile", "shp shx dbf", "\0\0\047\n", OGR),
          new Kind("a GeoPackage or another SQLite database", "gpkg", "SQLite format 3\0", OGR),
          new Kind("a FlatGeobuf file", "fgb", "fgb\3", OGR),
          new Kind("a KML file", "kml kmz", "", OGR),
          new Kind(
              "a Parquet file",
              "parquet geoparquet",
              "PAR1\025",
              "convert it in Python with pandas.read_parquet(FILE).to_csv('table.csv',"
                  + " index=False)"),
          new Kind(
              "a Python pickle",
              "pickle pkl gpickle",
              "\200[\2-\5]",
              "load it in Python, and save it with networkx.write_graphml or DataFrame.to_csv"),
          new Kind(
              "a NumPy file",
              "npy npz",
              "\223NUMPY",
              "load it in Python, and save it with numpy.savetxt"),
          new Kind("an HDF5 file", "h5 hdf5", "\211HDF", "save its table as CSV"),
          new Kind("a GEXF file", "gexf", "", "export it from Gephi or NetworkX as GraphML"),
          new Kind(
              "an o5m file",
              "o5m",
              "\377\340\4o5m",
              "convert it with: osmium cat FILE -o map.osm.pbf"),
          new Kind(
              "an image",
              "",
              "\211PNG|\377\330\377|P[25]\\s+(#.*\\s+)*\\d+\\s+\\d+\\s+\\d+\\s",
              "for an occupancy grid, give the ROS map's YAML file that names it"),
          new Kind(
              "compressed with xz or Zstandard",
              "",
              "\3757zXZ|\\(\265/\375",
              "unpack it, or use gzip or bzip2"),
          new Kind(
              "an old or encrypted Excel workbook",
              "",
              "\320\317\021\340",
              "save it as .xlsx without a password, or as CSV"),
          new Kind(
              "a zip archive or a workbook",
              "",
              "PK\3\4",
              "unpack it or save as CSV; an .xlsx file is read with graphscout-formats on the class"
                  + " path"));

  private ForeignFiles() {}

  private record Kind(String name, List<String> extensions, Pattern magic, String remedy) {
    /** The extensions are parted by spaces, and the magic is a pattern for the first bytes. */
    Kind(String name, String extensions, String magic, String remedy) {
      this(name, Lines.words(extensions), Pattern.compile(magic), remedy);
    }

    boolean matches(String extension, String start) {
      return extensions.contains(extension)
          || (!magic.pattern().isEmpty() && magic.matcher(start).lookingAt());
    }
  }

  static void refuse(Path file, String magic) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    String start = magic.substring(0, Math.min(magic.length(), 400));
    for (Kind kind : KINDS) {
      if (kind.matches(extension, start)) {
        throw InputException.in(file, "this is " + kind.name + "; " + kind.remedy);
      }
    }
  }
}
