# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sunplus,splc780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sunplus SPLC780 and other HD44780-type character LCD modules

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  A hit,hd44780 node fits this binding once its compatible is changed.

allOf:
  - $ref: monolcd-character.yaml#

properties:
  compatible:
    enum:
      - sunplus,splc780
      - winstar,ws0010

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  rs-gpios:
    description: Logical 1 selects data.
    maxItems: 1

  rw-gpios:
    description: Logical 1 lets the module drive the bus. Leave out if strapped low.
    maxItems: 1

  enable-gpios:
    description:
      One line for each controller. Four rows of more than 20 characters have
      two controllers, the upper first.
    minItems: 1
    maxItems: 2

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios

dependencies:
  bus-readable: [rw-gpios]

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sunplus,splc780";
        label = "status";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        display-width-chars = <16>;
        display-height-chars = <2>;
        sunplus,charset = "cyrillic";
    };
