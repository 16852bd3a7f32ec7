package org.swathe.spectra.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import ms.numpress.MSNumpress;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.swathe.spectra.binary.Encoding.Compression;
import org.swathe.spectra.binary.Encoding.Numbers;

class ArrayDecoderTest {
  @Property(seed = "1")
  void base64AgreesWithTheJdk(@ForAll byte[] bytes, @ForAll boolean wrapped) {
    byte[] text = (wrapped ? Base64.getMimeEncoder() : Base64.getEncoder()).encode(bytes);
    Bytes decoded = new Bytes(1 << 20);
    new Base64Text(0, text.length).decode(text, decoded);
    assertThat(Arrays.copyOf(decoded.array, decoded.length)).isEqualTo(bytes);
  }

  @Property(seed = "1", tries = 60)
  void readsDoublesOfAnyLength(
      @ForAll @IntRange(max = 3000) int count, @ForAll boolean zlib, @ForAll boolean bigEndian)
      throws IOException {
    double[] values = new Random(count).doubles(count).toArray();
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    ByteBuffer plain = ByteBuffer.allocate(8 * count).order(order);
    plain.asDoubleBuffer().put(values);
    Compression compression = zlib ? Compression.ZLIB : Compression.ZSTD;
    Encoding encoding = new Encoding(Numbers.FLOAT64, order, compression);
    assertThat(decode(packed(plain.array(), compression), encoding)).isEqualTo(values);
  }

  @Property(seed = "1")
  void readsNumpress(@ForAll @Size(min = 1) List<@IntRange(max = 2000) Integer> counts)
      throws IOException {
    double[] values = counts.stream().mapToDouble(Integer::doubleValue).toArray();
    byte[] bytes = new byte[16 + 5 * values.length];
    int length = MSNumpress.encodePic(values, values.length, bytes);
    assertThat(numpress(bytes, length, Numbers.NUMPRESS_PIC)).isEqualTo(values);
    length = MSNumpress.encodeLinear(values, values.length, bytes, 1e5);
    assertThat(numpress(bytes, length, Numbers.NUMPRESS_LINEAR))
        .containsExactly(values, within(1e-4));
    length = MSNumpress.encodeSlof(values, values.length, bytes, 8000);
    assertThat(numpress(bytes, length, Numbers.NUMPRESS_SLOF)).containsExactly(values, within(0.3));
  }

  @Test
  void readsShuffledAndDictionaryZstd() throws IOException {
    byte[] shuffled = {1, 2, 0, 1, 0, 0, 0, 0};
    assertThat(integers(shuffled, Compression.ZSTD_SHUFFLED)).containsExactly(1, 258);
    ByteBuffer dictionary = ByteBuffer.allocate(27).order(ByteOrder.LITTLE_ENDIAN);
    dictionary.putLong(24).putLong(2).put(shuffled).put(new byte[] {1, 0, 1});
    assertThat(integers(dictionary.array(), Compression.ZSTD_DICTIONARY))
        .containsExactly(258, 1, 258);
  }

  @ParameterizedTest
  @EnumSource(names = {"ZLIB", "ZSTD"})
  void refusesAnArrayPastTheLimit(Compression compression) {
    byte[] zeros = new byte[8 * ArrayDecoder.MAX_POINTS + 8];
    assertThatThrownBy(() -> integers(zeros, compression))
        .isInstanceOf(BadArrayException.class)
        .hasMessageContaining("limit of 5000000 points");
  }

  private static double[] numpress(byte[] bytes, int length, Numbers codec) throws IOException {
    byte[] packed = packed(Arrays.copyOf(bytes, length), Compression.ZLIB);
    return decode(packed, new Encoding(codec, ByteOrder.LITTLE_ENDIAN, Compression.ZLIB));
  }

  private static double[] integers(byte[] plain, Compression compression) throws IOException {
    Encoding encoding = new Encoding(Numbers.INT32, ByteOrder.LITTLE_ENDIAN, compression);
    return decode(packed(plain, compression), encoding);
  }

  private static double[] decode(byte[] blob, Encoding encoding) {
    try (ArrayDecoder decoder = new ArrayDecoder()) {
      return decoder.doubles(blob, encoding);
    }
  }

  private static byte[] packed(byte[] plain, Compression compression) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        compression == Compression.ZLIB
            ? new DeflaterOutputStream(packed)
            : new ZstdOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }
}
