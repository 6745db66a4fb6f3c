package org.swarf.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.swarf.model.program.Block;
import org.swarf.model.program.Statement;

/**
 * A block's model, which is shared and must not be changed, and its first flaw. The model of a
 * flawed block holds as much as could be read.
 */
public record ParsedBlock(Block model, Optional<Flaw> flaw) {
  /** The statements of one type. */
  public <T extends Statement> Stream<T> statements(Class<T> type) {
    return model.getStatements().stream().filter(type::isInstance).map(type::cast);
  }
}
