package org.yearclass.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.bytes.BytesUtils;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.apache.parquet.io.api.Binary;

/**
 * A Parquet file, from the encoders and footer structures of Apache parquet-java.
 *
 * <p>That library's own file writer needs Hadoop and lists encodings in hash order, so the row
 * groups are laid out here. Pages are not compressed: simulated doubles barely shrink, and a
 * compressor's bytes differ between platforms.
 */
final class ParquetCells implements Cells {
  private static final byte[] MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /** A row group is held in memory until it is full: at most 16 MB of doubles. */
  private static final int CELLS_PER_GROUP = 1 << 21;

  private final OutputStream out;
  private final List<Column> columns;
  private final ParquetColumn[] group;
  private final List<RowGroup> groups = new ArrayList<>();
  private int rows;
  private long position;

  ParquetCells(OutputStream out, List<Column> columns) {
    this.out = out;
    this.columns = List.copyOf(columns);
    group = columns.stream().map(ParquetColumn::new).toArray(ParquetColumn[]::new);
  }

  @Override
  public void text(int column, String value) {
    group[column].present().writeBytes(Binary.fromString(value));
  }

  @Override
  public void integer(int column, int value) {
    group[column].present().writeInteger(value);
  }

  @Override
  public void number(int column, double value) {
    group[column].present().writeDouble(value);
  }

  @Override
  public void flag(int column, boolean value) {
    group[column].present().writeBoolean(value);
  }

  @Override
  public void missing(int column) {
    group[column].absent();
  }

  @Override
  public void endRow() throws IOException {
    rows++;
    if (rows * group.length >= CELLS_PER_GROUP) {
      writeGroup();
    }
  }

  private void writeGroup() throws IOException {
    if (position == 0) {
      out.write(MAGIC);
      position = MAGIC.length;
    }
    int count = rows;
    rows = 0;
    if (count == 0) {
      return;
    }
    long start = position;
    List<ColumnChunk> chunks = new ArrayList<>();
    for (int column = 0; column < group.length; column++) {
      ColumnMetaData pages = group[column].writeTo(out, position, count);
      position += pages.getTotal_compressed_size();
      chunks.add(new ColumnChunk(0).setMeta_data(pages));
      group[column] = new ParquetColumn(columns.get(column));
    }
    groups.add(new RowGroup(chunks, position - start, count).setFile_offset(start));
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writeGroup();
      List<SchemaElement> schema = new ArrayList<>();
      schema.add(new SchemaElement("schema").setNum_children(columns.size()));
      columns.forEach(column -> schema.add(ParquetColumn.schemaOf(column)));
      long total = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
      ByteArrayOutputStream footer = new ByteArrayOutputStream();
      Util.writeFileMetaData(
          new FileMetaData(1, schema, total, groups)
              .setKey_value_metadata(List.of(new KeyValue("yearclass.format").setValue("1")))
              .setCreated_by("yearclass version 1"),
          footer);
      footer.writeTo(out);
      BytesUtils.writeIntLittleEndian(out, footer.size());
      out.write(MAGIC);
    }
  }
}
