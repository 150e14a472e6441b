# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/monolcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Monochrome LCD modules

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  GPIO flags give each line's polarity. The bus is write-only, even where a
  read line is wired, unless bus-readable is set. Displays may name the same
  data, register, R/W, select and direction lines, with the same flags. Each then
  has its own strobes, and none has a vdd-supply.

select: false

properties:
  data-gpios:
    description: The data lines, from the lowest bit.
    minItems: 4
    maxItems: 8

  connector:
    description:
      A GPIO nexus for the display's own lines. With CONFIG_GPIO_SHARED the
      kernel takes over a pin that two nodes name directly, and displays can
      then not share it.
    type: object

  label:
    description:
      Unique among displays. By default it is the device's name, cut to fit and
      with other characters replaced by an underscore.
    pattern: "^[A-Za-z0-9_-]{1,31}$"

  backlight-gpios:
    description: Switches the backlight, which becomes a backlight class device.
    maxItems: 1

  backlight:
    description: A backlight device, such as a pwm-backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description:
      The logic supply. It is turned off in suspend and at removal, and the
      module's lines are then held physically low, whatever their polarity.
      Without reset-gpios, 50 ms pass between turning it on and the first write.

  busy-time-ns:
    description:
      How long the controller is busy after a write. Each controller's binding
      gives the default.
    minimum: 100
    maximum: 1000000

  bus-readable:
    description:
      The module may drive the data lines, so its status is polled. A 5 V module
      that does so without a level shifter destroys a 3.3 V GPIO.
    type: boolean

  dir-gpios:
    description:
      The direction of a transceiver in the data lines. Logical 1 means that the
      module drives the bus.
    maxItems: 1

  refresh-interval-ms:
    description: How often to send everything again, in case of noise. 0 is never.
    default: 8000
    oneOf:
      - const: 0
      - minimum: 50
        maximum: 86400000

  wrap:
    description:
      Whether a full row of text continues on the next. By default it does,
      unless the program has cleared the screen or moved the position.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

  scroll:
    description:
      Whether text scrolls after the last row, or else goes back to the first.
      The default is as for wrap.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]

if:
  required: [backlight]
then:
  properties:
    backlight-gpios: false

additionalProperties: true
