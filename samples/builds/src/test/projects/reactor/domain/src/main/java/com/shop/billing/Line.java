package com.shop.billing;

public record Line(String text, int cents) {}
