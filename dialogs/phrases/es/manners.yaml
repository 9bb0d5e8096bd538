# Spanish that is no answer. The English file explains each name.
format: 1

manners:
  # A question has a statement's word order, and "si" may be "sí", so few words are the line's alone.
  line_only:
    - usted|oprima|presione|marque|pulse|diga|dígame|dígamelo|avíseme|llámenos|quiere que|desea|gustaría que le
    - cuál|cuántos|quién|si es así|si (alguien|empeora|esta llamada)|en cualquier momento|línea automática
    - si la situación
    - en pocas palabras|(siga|permanezca|quédese) en la línea|no cuelgue|(algo|alguno|alguna) de (esto|estos|estas)
  or: o|u
