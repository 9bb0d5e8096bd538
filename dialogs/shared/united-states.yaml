# What the profiles for the United States share.
format: 2
extends: common

agency:
  name: Sample County EMS
  emergency_number: 911
  advice_line: 800-555-0100
  crisis_line: 988
  office_number: 800-555-0101
  country: US
  time_zone: America/Chicago

languages:
  en: {voice: Polly.Joanna, locale: en-US}
  es: {voice: Polly.Lupe, locale: es-US}
