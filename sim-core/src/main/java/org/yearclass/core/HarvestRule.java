package org.yearclass.core;

/** The stage that turns an estimate into limits. */
public interface HarvestRule extends AdviceStage {}
