# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/monolcd-graphic.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Parallel monochrome graphic LCD modules on GPIO lines

maintainers:
  - Monolcd maintainers <maintainers@users.noreply.monolcd.example>

select: false

allOf:
  - $ref: monolcd-common.yaml#

properties:
  reset-gpios:
    description: Normally active low. Pulsed after power-up only.
    maxItems: 1

  width:
    description: Dots across the glass, before rotation. Must be even.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    multipleOf: 2

  height:
    description: Dots down the glass, before rotation. Must be even.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    multipleOf: 2

  rotation:
    description: Degrees counter-clockwise by which graphics are turned on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  glass:
    description:
      Whether a dot that is on is dark (positive) or light (negative). Positive
      implies invert, and makes a blank frame and the console's background white.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [unknown, positive, negative]
    default: unknown

  invert:
    description: Black turns a dot on, instead of white.
    type: boolean

  no-dither:
    description: Each pixel is rounded to black or white, instead of dithered.
    type: boolean

  drm:
    description:
      The display is also a DRM card. Not by default, since a desktop would
      adopt it as one more monitor.
    type: boolean

  bits-per-pixel:
    description: The framebuffer's depth at first.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 16, 32]
    default: 16

  lcd-index:
    description:
      The N of /dev/lcdN. By default it is the first that is free, from 10 on
      if the display has no character generator in use.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

required:
  - width
  - height

additionalProperties: true
