package dev.graphscout.formats.ros;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.OccupancyGrid;
import dev.graphscout.graph.text.TextInput;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.DoublePredicate;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * The free pixels of a PGM or PNG image.
 *
 * @param free row by row from the top left
 */
record MapImage(int width, int height, BitSet free) {
  /** Reads an image, given which brightness from 0 to 1 is free. */
  static MapImage read(Path file, DoublePredicate isFree) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(4);
      String magic = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
      in.reset();
      if (magic.equals("\211PNG")) {
        return png(in, isFree);
      }
      InputException.require(
          magic.startsWith("P2") || magic.startsWith("P5"),
          "this image is neither PGM nor PNG; save it as one of them");
      in.skipNBytes(2);
      return pgm(in, magic.startsWith("P2"), isFree);
    } catch (InputException e) {
      throw e.in(file);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private static MapImage pgm(InputStream in, boolean ascii, DoublePredicate isFree)
      throws IOException {
    int width = number(in);
    int height = number(in);
    OccupancyGrid.checkSize(width, height);
    int white = number(in);
    InputException.require(
        white > 0 && white < 1 << 16, "a PGM's greatest value must lie between 1 and 65,535");
    DataInputStream data = new DataInputStream(in);
    BitSet free = new BitSet();
    for (int pixel = 0; pixel < width * height; pixel++) {
      int value =
          ascii ? number(in) : white < 256 ? data.readUnsignedByte() : data.readUnsignedShort();
      InputException.require(value <= white, "a pixel is brighter than the PGM's greatest value");
      free.set(pixel, isFree.test((double) value / white));
    }
    return new MapImage(width, height, free);
  }

  /** The next number of a PGM's text. It takes the one blank after it too. */
  private static int number(InputStream in) throws IOException {
    int c = in.read();
    for (boolean comment = false; c >= 0 && (comment || c <= ' ' || c == '#'); c = in.read()) {
      comment = c == '#' || (comment && c != '\n' && c != '\r');
    }
    if (c < 0) {
      throw new EOFException();
    }
    long value = 0;
    for (; c > ' '; c = in.read()) {
      value = 10 * value + c - '0';
      InputException.require(
          c >= '0' && c <= '9' && value <= Integer.MAX_VALUE,
          "the PGM is damaged: a number is malformed or past the limit");
    }
    return (int) value;
  }

  private static MapImage png(InputStream in, DoublePredicate isFree) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream stream = new MemoryCacheImageInputStream(in)) {
      reader.setInput(stream, true, true);
      OccupancyGrid.checkSize(reader.getWidth(0), reader.getHeight(0));
      BufferedImage image = reader.read(0);
      BitSet free = new BitSet();
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          free.set(y * image.getWidth() + x, isFree.test(shade(image, x, y)));
        }
      }
      return new MapImage(image.getWidth(), image.getHeight(), free);
    } finally {
      reader.dispose();
    }
  }

  /** The mean of a pixel's colours, or NaN if it is not opaque, which ROS takes for unknown. */
  private static double shade(BufferedImage image, int x, int y) {
    ColorModel colours = image.getColorModel();
    if (colours instanceof IndexColorModel) {
      int rgb = image.getRGB(x, y);
      return rgb >>> 24 < 255
          ? Double.NaN
          : ((rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255)) / 765.0;
    }
    // The samples are taken as they are: getRGB would apply a gamma to grey ones.
    int count = colours.getNumColorComponents();
    double most = (1 << colours.getComponentSize(0)) - 1;
    double sum = 0;
    for (int band = 0; band < count; band++) {
      sum += image.getRaster().getSample(x, y, band);
    }
    return colours.hasAlpha() && image.getRaster().getSample(x, y, count) < most
        ? Double.NaN
        : sum / count / most;
  }
}
