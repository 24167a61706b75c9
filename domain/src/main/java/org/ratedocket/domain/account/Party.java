package org.ratedocket.domain.account;

/**
 * Who sends or gets an invoice, as they were on its day. What is not known is empty.
 *
 * @param country an ISO 3166 code
 */
public record Party(String code, String name, String address, String country, String vatNumber) {}
