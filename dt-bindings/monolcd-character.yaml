# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/monolcd-character.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD modules

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

description:
  busy-time-ns is 100000 by default, and 600000 for a WS0010.

select: false

allOf:
  - $ref: monolcd-common.yaml#

properties:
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
    enum: [unknown, japanese, cyrillic, european, western, hebrew, st7032, raw]
    default: unknown

  clear-time-us:
    description:
      How long the controller is busy after Clear and Home. By default it is 41
      times the busy time and at least 4100; for a WS0010, 10 times and 6200.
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
  - display-width-chars
  - display-height-chars

additionalProperties: true
