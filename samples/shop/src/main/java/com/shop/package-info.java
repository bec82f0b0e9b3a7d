/** A small shop: a basket, its pricing, and stock that is held while the customer pays. */
@NullMarked
package com.shop;

import org.jspecify.annotations.NullMarked;
