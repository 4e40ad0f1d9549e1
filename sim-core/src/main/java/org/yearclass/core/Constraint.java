package org.yearclass.core;

/** The stage that changes the limits of any rule or fallback, such as a bound on yearly change. */
public interface Constraint extends AdviceStage {}
