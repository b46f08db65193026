package org.pbcut.row;

import java.math.BigInteger;

/** The integers that leave one remainder under a positive modulus. */
public record Congruence(BigInteger member, BigInteger modulus) {
    /** The greatest of them that is at most the value. */
    public BigInteger floor(BigInteger value) {
        return value.subtract(value.subtract(member).mod(modulus));
    }

    /** The least of them that is at least the value. */
    public BigInteger ceiling(BigInteger value) {
        return value.add(member.subtract(value).mod(modulus));
    }
}
