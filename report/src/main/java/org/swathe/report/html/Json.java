package org.swathe.report.html;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import org.swathe.base.io.Decimals;

/** Hands values to a page's scripts. A page on disk can fetch nothing, but it can run scripts. */
final class Json {
  private static final int DIGITS = 5;

  /** Gson escapes angle brackets, so no text can end the script that it stands in. */
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(double.class, new Rounded())
          .registerTypeAdapter(Double.class, new Rounded())
          .registerTypeAdapter(int[].class, new Counts())
          .serializeNulls()
          .create();

  private Json() {}

  /** The statement that delivers a record, list or array to {@code parts.js}. NaN becomes null. */
  static String delivery(String part, Object value) {
    return "deliver(\"" + part + "\"," + GSON.toJson(value) + ");\n";
  }

  /** Gson's own way boxes and inspects each element, which a short search would notice. */
  private static final class Counts extends TypeAdapter<int[]> {
    @Override
    public void write(JsonWriter out, int[] values) throws IOException {
      out.jsonValue(Arrays.toString(values));
    }

    @Override
    public int[] read(JsonReader in) {
      return new Gson().fromJson(in, int[].class);
    }
  }

  private static final class Rounded extends TypeAdapter<Double> {
    @Override
    public void write(JsonWriter out, Double value) throws IOException {
      out.jsonValue(Double.isFinite(value) ? Decimals.significant(value, DIGITS) : "null");
    }

    @Override
    public Double read(JsonReader in) throws IOException {
      return in.nextDouble();
    }
  }
}
