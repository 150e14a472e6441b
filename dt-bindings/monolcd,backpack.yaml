# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/monolcd,backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules behind a port expander or a shift register

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  The display owns the chip, which needs no GPIO driver. Without
  monolcd,data-pins the pins are those of the commonest board with that chip,
  and an MCP23017 is Adafruit's plate. With it no pin has a default. Pins count
  from 0, and an MCP23017's port B from 8. An I2C bus that gives no
  clock-frequency is taken to be as quick as 1 MHz.

allOf:
  - $ref: monolcd-character.yaml#

properties:
  compatible:
    enum:
      - monolcd,pcf8574-backpack
      - monolcd,mcp23008-backpack
      - monolcd,mcp23017-backpack
      - monolcd,74hc595-backpack

  reg:
    maxItems: 1

  spi-max-frequency:
    description: A 74HC595 is clocked at 8 MHz at most.

  monolcd,controller:
    description: The chip on the module.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [splc780, ws0010]
    default: splc780

  monolcd,data-pins:
    description: The pins for DB4 to DB7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 15

  monolcd,rs-pin:
    description: The pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,enable-pin:
    description: The pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,rw-pin:
    description: The pin for R/W, which bus-readable needs.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,backlight-pin:
    description: The pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 15

  monolcd,backlight-active-low:
    description: A low level lights the backlight.
    type: boolean

  monolcd,plate:
    description:
      An MCP23017 has five keys on pins 0 to 4, and red, green and blue LEDs on
      pins 6 to 8.
    type: boolean

  monolcd,id:
    description:
      Makes the default label the node's name and this number in hex, which
      outlasts a renumbering of the buses.
    $ref: /schemas/types.yaml#/definitions/uint32

  data-gpios: false
  dir-gpios: false

required:
  - compatible
  - reg

dependencies:
  monolcd,data-pins: ["monolcd,rs-pin", "monolcd,enable-pin"]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "monolcd,pcf8574-backpack";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
