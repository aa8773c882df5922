package org.dunlin;

/** The kernel that runs, which is never {@link Kernel#AUTO}, and why. */
public record KernelChoice(Kernel kernel, String reason) {}
