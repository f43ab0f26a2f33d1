# Patterns that are looked for in names, whatever the letter case. In each list the first that is found decides.
materials:
  - [finishes, "screed|gef(ä|ae|a)lle|afschot|blinding|sauberkeit|magerbeton|estrich|dekvloer|chape|topping|insul|d[aä]e?mm|isol|plaster|putz|gips|gyps|paint|render|tile|marble|parquet|membran|proofing|folie|asphalt|bitum|spouw|\\bair\\b"]
  - [masonry, "masonry|\\bcmu\\b|brick|block|mauer|ziegel|kalk|metsel|ma[cç]onn|aerated|poren|cellenbeton|gasbeton"]
  - [lightweight concrete, "light.?weight|leichtbeton|lichtbeton|\\blc ?\\d\\d"]
  - [concrete, "concret|b[eé]ton|hormig|calcestruzzo|\\bstb\\b|\\brc\\b|\\bc ?\\d\\d/\\d\\d"]
  - [steel, "steel|stahl|staal|stalen|acier|acero|acciaio|metal|alumin|zink|\\bs ?(235|275|355|460)\\b|\\b(he[abm]?|ipe|[rsc]hs|hss|u[bc]) ?\\d"]
  - [timber, "timber|wood|hout|holz|\\bbois|madera|legno|glulam|\\bclt\\b|\\bgl ?\\d\\d"]
layers:
  - [labels, "text|txt|label|iden|anno|mark|tag|name|beschrift"]
  - [openings, "open|opng|void|hole|shaft|penet|aussp|durchbr|sparing|tr[eé]mie"]
  - [columns, "col|pillar|st(ü|ue|u)tz|kolom|poteau|pilar"]
  - [walls, "wall|core|wand|\\bmur|voile"]
  - [slab, "slab|floor|flor|deck|edge|outline|platte|vloer|dalle|losa"]
