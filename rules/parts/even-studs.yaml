section: Studs and rails
source: Punchgraph's conventions

parameters:
  least_half_share: {title: Minimum fraction of its studs in each half of the first row, symbol: eta_half, value: 0.75,
                     min: 0, max: 1, clause: Counting}

values:
  even_share:
    title: Effective fraction of a row's studs
    symbol: eta_row
    formula: share_of_studs(survey, least_half_share)
    clause: Counting
    reading: >-
      The formula adds up a whole row, as if its studs were spread evenly. Where half of the first row has under three
      quarters of its share, the extra studs of the other half are left out.

notes:
  lopsided_rails:
    when: even_share < 0.999
    message: The rails crowd to one side of the support, so only {even_share} of a row's area counts.
    remedy: Spread the rails evenly.
    clause: Counting
