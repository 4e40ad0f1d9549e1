package org.yearclass.core.loop;

import java.util.List;
import java.util.Set;
import org.yearclass.core.DataKind;
import org.yearclass.core.Quantity;

/**
 * What a procedure asks of the operating model.
 *
 * @param data the observations to simulate
 * @param quantities what will be read from the estimate, and so from the truth if that is observed
 * @param sizeLimits the regulations to impose
 */
public record Demands(Set<DataKind> data, Set<Quantity> quantities, List<SizeLimit> sizeLimits) {}
