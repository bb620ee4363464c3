package org.waypost.registry.importer;

/**
 * An error or warning about a batch. An error stops the whole import; a warning does not.
 *
 * @param record the record's position in the file, from 1; 0 if the remark is about the file
 */
public record ImportRemark(
    boolean error, String file, long record, int line, String field, String message) {
  @Override
  public String toString() {
    return file
        + (record > 0 ? ", record " + record : "")
        + (line > 0 ? ", line " + line : "")
        + (field.isEmpty() ? "" : ", " + field)
        + ": "
        + message;
  }
}
