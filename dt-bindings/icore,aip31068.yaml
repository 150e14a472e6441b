# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules with a Wuxi I-core AiP31068

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  The chip has I2C of its own, and cannot be read. Its ROM is the Japanese one,
  and busy-time-ns is 62000 by default.

allOf:
  - $ref: monolcd-character.yaml#

properties:
  compatible:
    const: icore,aip31068

  reg:
    maxItems: 1

  backlight-address:
    description:
      That of a colour backlight's chip on the same bus, which also tells its
      type.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0x2d, 0x30, 0x60, 0x62, 0x6b]

  data-gpios: false
  bus-readable: false
  dir-gpios: false

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            backlight-address = <0x62>;
        };
    };
