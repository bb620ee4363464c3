package org.waypost.registry.importer;

/**
 * Something wrong in a batch. An error keeps the whole batch out; a warning does not.
 *
 * @param record its place in the batch, from 1; 0 if the remark is about the file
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
