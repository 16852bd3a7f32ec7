package org.swathe.prediction.network;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A small network over a sequence: the embeddings of each position's features are summed, and pass
 * through the layers. All but the last layer are rectified, as is that sum.
 *
 * @param sources the data sets that it learned from; the first features tell which one to imitate
 * @param embeddings a row for each feature
 */
public record Network(List<String> sources, float[][] embeddings, List<Layer> layers) {
  private static final int FORMAT_VERSION = 1;

  /** The width of the embeddings at depth 0, and then of each layer. */
  public int width(int depth) {
    return depth == 0 ? embeddings[0].length : layers.get(depth - 1).width();
  }

  public void write(OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.writeInt(FORMAT_VERSION);
    out.writeInt(sources.size());
    for (String source : sources) {
      out.writeUTF(source);
    }
    writeMatrix(embeddings, out);
    out.writeInt(layers.size());
    for (Layer layer : layers) {
      writeMatrix(layer.own(), out);
      writeMatrix(layer.pooled(), out);
      writeMatrix(new float[][] {layer.bias()}, out);
    }
    out.flush();
  }

  public static Network read(InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    int version = in.readInt();
    if (version != FORMAT_VERSION) {
      throw new IOException("The weights are of version " + version + ", which is unknown.");
    }
    List<String> sources = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      sources.add(in.readUTF());
    }
    float[][] embeddings = readMatrix(in);
    List<Layer> layers = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      layers.add(new Layer(readMatrix(in), readMatrix(in), readMatrix(in)[0]));
    }
    return new Network(List.copyOf(sources), embeddings, List.copyOf(layers));
  }

  private static void writeMatrix(float[][] matrix, DataOutputStream out) throws IOException {
    int width = matrix.length == 0 ? 0 : matrix[0].length;
    out.writeInt(matrix.length);
    out.writeInt(width);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * width);
    for (float[] row : matrix) {
      bytes.asFloatBuffer().put(row);
      out.write(bytes.array());
    }
  }

  private static float[][] readMatrix(DataInputStream in) throws IOException {
    int height = in.readInt();
    int width = in.readInt();
    float[][] matrix = new float[height][width];
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * width);
    for (float[] row : matrix) {
      in.readFully(bytes.array());
      bytes.asFloatBuffer().get(row);
    }
    return matrix;
  }
}
