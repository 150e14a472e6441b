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
  busy-time-ns is 100000 by default. If all eight pins of a PCF8574 belong to
  the display, a run of bytes goes out as one I2C message, paced by the
  clock-frequency of the I2C adapter.

allOf:
  - $ref: monolcd-common.yaml#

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

  display-width-chars:
    description: Characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 40

  display-height-chars:
    description: Rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      The address at which the third row begins. It is the display's width by
      default and at least, and the row must end by address 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 4
    maximum: 40

  sunplus,split-row:
    description: The only row is two lines inside, as in most 16x1 modules.
    type: boolean

  sunplus,charset:
    description:
      The character ROM. With unknown, what the ROMs differ in is drawn. With
      raw, bytes are not decoded as UTF-8.
      A WS0010 has japanese, its default, and cyrillic, and on eight lines also
      european and western. It is switched to the one that is named; raw is its
      Japanese one.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [unknown, japanese, cyrillic, european, western, hebrew, raw]
    default: unknown

  clear-time-us:
    description:
      How long the controller is busy after Clear and Home. By default it is 41
      times the busy time, and at least 4100, or 6200 for a WS0010.
    minimum: 100
    maximum: 100000

  no-banner:
    description: Show no text at boot or shutdown.
    type: boolean

  lcd-index:
    description: The N of /dev/lcdN. By default it is the first that is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

required:
  - compatible
  - data-gpios
  - rs-gpios
  - enable-gpios
  - display-width-chars
  - display-height-chars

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
        refresh-interval-ms = <10000>;
    };
