/** Typed, validated settings and the shipped profiles. */
@NullMarked
package org.auricle.config;

import org.jspecify.annotations.NullMarked;
