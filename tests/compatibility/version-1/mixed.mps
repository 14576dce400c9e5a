NAME          mixed
OBJSENSE
    MAX
ROWS
 N  gain
 L  cap
 G  mix
COLUMNS
    x         gain                 1
    x         cap                  1
    x         mix                  1
    y         gain               1/3
    y         cap                  1
    y         mix               -2/7
    MARKER    'MARKER'                 'INTORG'
    n         gain              0.25
    n         cap                  2
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       gain                -5
    RHS       cap                4.5
    RHS       mix                  1
BOUNDS
 MI BND       x
 UP BND       x                    3
 LO BND       n                   -2
 UP BND       n                    5
ENDATA
