# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with a Sitronix ST7032 or ST7036

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  On I2C or SPI. An ST7036 may have three rows. The defaults of the LCD voltage
  are those of the AQM and DOGM modules, for the supply and the size.
  busy-time-ns is 29000 by default.

allOf:
  - $ref: monolcd-character.yaml#

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036

  reg:
    maxItems: 1

  spi-max-frequency:
    maximum: 2500000

  dc-gpios:
    description: RS, on SPI.
    maxItems: 1

  reset-gpios:
    maxItems: 1

  supply-microvolt:
    description: The voltage booster is used up to 3.5 V, and never above.
    minimum: 2700000
    maximum: 5500000

  contrast:
    description: In percent. The default suits the supply and the size.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100

  sitronix,bias:
    description: The N of the bias 1/N.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]

  sitronix,ratio:
    description: The follower's amplification, Rab.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  data-gpios: false
  bus-readable: false
  dir-gpios: false

required:
  - compatible
  - reg
  - supply-microvolt

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            supply-microvolt = <3300000>;
        };
    };
