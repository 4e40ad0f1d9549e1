/**
 * The rules of the 1836 Treaty waters (Bence and Ebener 2002), and the division of their yield
 * among parties. Start at {@code MortalityCap}. {@code TreatyAdvisor} holds what the whitefish and
 * lake trout rules share.
 */
@NullMarked
package org.yearclass.harvestrules.internal.treaty;

import org.jspecify.annotations.NullMarked;
