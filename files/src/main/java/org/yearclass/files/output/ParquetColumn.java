package org.yearclass.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ParquetProperties;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.values.ValuesWriter;
import org.apache.parquet.column.values.factory.DefaultV1ValuesWriterFactory;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.Type;
import org.apache.parquet.format.Util;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/** One column of one row group: a page of optional values, after its dictionary if it has one. */
final class ParquetColumn {
  private final Column column;
  private final ValuesWriter presence;
  private final ValuesWriter values;

  ParquetColumn(Column column) {
    this.column = column;
    PrimitiveTypeName type =
        column.type() == Column.Type.TEXT
            ? PrimitiveTypeName.BINARY
            : PrimitiveTypeName.valueOf(storedType(column).name());
    ColumnDescriptor descriptor =
        new ColumnDescriptor(
            new String[] {column.name()}, Types.optional(type).named(column.name()), 0, 1);
    // Simulated numbers hardly ever repeat, so a dictionary of them would only cost memory.
    ParquetProperties properties =
        ParquetProperties.builder()
            .withValuesWriterFactory(new DefaultV1ValuesWriterFactory())
            .withDictionaryEncoding(column.type() != Column.Type.NUMBER)
            .build();
    presence = properties.newDefinitionLevelWriter(descriptor);
    values = properties.newValuesWriter(descriptor);
  }

  private static Type storedType(Column column) {
    return switch (column.type()) {
      case TEXT -> Type.BYTE_ARRAY;
      case INTEGER -> Type.INT32;
      case NUMBER -> Type.DOUBLE;
      case FLAG -> Type.BOOLEAN;
    };
  }

  /** How the file's footer describes a column. */
  static SchemaElement schemaOf(Column column) {
    SchemaElement element =
        new SchemaElement(column.name())
            .setType(storedType(column))
            .setRepetition_type(FieldRepetitionType.OPTIONAL);
    if (column.type() == Column.Type.TEXT) {
      element.setConverted_type(ConvertedType.UTF8);
      element.setLogicalType(LogicalType.STRING(new StringType()));
    }
    return element;
  }

  /** Starts a cell that has a value, which the caller then writes. */
  ValuesWriter present() {
    presence.writeInteger(1);
    return values;
  }

  void absent() {
    presence.writeInteger(0);
  }

  /** Writes the pages, which begin at {@code position} in the file, and describes them. */
  ColumnMetaData writeTo(OutputStream out, long position, int rows) throws IOException {
    // The encoder settles on a dictionary or plain values when it is asked for its bytes.
    BytesInput data = BytesInput.concat(presence.getBytes(), values.getBytes());
    Encoding encoding = Encoding.valueOf(values.getEncoding().name());
    ColumnMetaData description =
        new ColumnMetaData()
            .setType(storedType(column))
            .setPath_in_schema(List.of(column.name()))
            .setEncodings(List.of(Encoding.RLE, encoding))
            .setCodec(CompressionCodec.UNCOMPRESSED)
            .setNum_values(rows);
    long size = 0;
    DictionaryPage dictionary = values.toDictPageAndClose();
    if (dictionary != null) {
      description.setDictionary_page_offset(position);
      PageHeader header =
          new PageHeader()
              .setType(PageType.DICTIONARY_PAGE)
              .setDictionary_page_header(
                  new DictionaryPageHeader(dictionary.getDictionarySize(), encoding));
      size += writePage(out, header, dictionary.getBytes());
    }
    description.setData_page_offset(position + size);
    PageHeader header =
        new PageHeader()
            .setType(PageType.DATA_PAGE)
            .setData_page_header(new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE));
    size += writePage(out, header, data);
    return description.setTotal_compressed_size(size).setTotal_uncompressed_size(size);
  }

  private static long writePage(OutputStream out, PageHeader header, BytesInput body)
      throws IOException {
    int size = Math.toIntExact(body.size());
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    Util.writePageHeader(
        header.setCompressed_page_size(size).setUncompressed_page_size(size), head);
    head.writeTo(out);
    body.writeAllTo(out);
    return head.size() + body.size();
  }
}
