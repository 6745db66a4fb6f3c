BEGIN TOOL.T MM
; The lengths are typical ones. Measure your own tools before you cut.
T       NAME             L           R           R2          DL       DR       DR2      LCUTS       ANGLE   T-ANGLE CUT. PITCH   TYP   TMAT             CDT              TL RT  DOC
0                        +0          +0          +0          +0       +0       +0
1       FACE-MILL-D50    +55         +25         +0.8        +0       +0       +0       6           3       +0      5    +0      MILL  HM               STARTER
2       END-MILL-D20     +110        +10         +0          +0       +0       +0       38          5       +0      4    +0      MILL  HM               STARTER
3       END-MILL-D16     +100        +8          +0          +0       +0       +0       32          5       +0      4    +0      MILL  HM               STARTER
4       END-MILL-D12     +90         +6          +0          +0       +0       +0       26          5       +0      3    +0      MILL  HM               STARTER
5       END-MILL-D10     +85         +5          +0          +0       +0       +0       22          5       +0      3    +0      MILL  HM               STARTER
6       END-MILL-D8      +80         +4          +0          +0       +0       +0       19          5       +0      3    +0      MILL  HM               STARTER
7       END-MILL-D6      +75         +3          +0          +0       +0       +0       13          5       +0      3    +0      MILL  HM               STARTER
8       SLOT-DRILL-D4    +70         +2          +0          +0       +0       +0       8           90      +0      2    +0      MILL  HM               STARTER
9       TORUS-D12-R2     +90         +6          +2          +0       +0       +0       26          5       +0      4    +0      MILL  HM               STARTER
10      BALL-MILL-D10    +95         +5          +5          +0       +0       +0       20          10      +0      2    +0      MILL  HM               STARTER
11      BALL-MILL-D6     +80         +3          +3          +0       +0       +0       12          10      +0      2    +0      MILL  HM               STARTER
12      CHAMFER-D10      +80         +5          +0          +0       +0       +0       5           90      +90     4    +0      MILL  HM               STARTER
13      SPOT-DRILL-D10   +85         +5          +0          +0       +0       +0       12          90      +90     2    +0      DRILL HSS-DRILL        STARTER
14      DRILL-D4.2       +101        +2.1        +0          +0       +0       +0       45          90      +118    2    +0      DRILL HSS-DRILL        STARTER
15      DRILL-D5         +105        +2.5        +0          +0       +0       +0       50          90      +118    2    +0      DRILL HSS-DRILL        STARTER
16      DRILL-D6.8       +114        +3.4        +0          +0       +0       +0       61          90      +118    2    +0      DRILL HSS-DRILL        STARTER
17      DRILL-D8.5       +122        +4.25       +0          +0       +0       +0       71          90      +118    2    +0      DRILL HSS-DRILL        STARTER
18      DRILL-D10.2      +131        +5.1        +0          +0       +0       +0       81          90      +118    2    +0      DRILL HSS-DRILL        STARTER
19      TAP-M5           +105        +2.5        +0          +0       +0       +0       25          90      +0      3    +0.8    TAP   HSS-TAP          STARTER
20      TAP-M6           +108        +3          +0          +0       +0       +0       27          90      +0      3    +1      TAP   HSS-TAP          STARTER
21      TAP-M8           +114        +4          +0          +0       +0       +0       31          90      +0      3    +1.25   TAP   HSS-TAP          STARTER
22      TAP-M10          +120        +5          +0          +0       +0       +0       35          90      +0      3    +1.5    TAP   HSS-TAP          STARTER
23      TAP-M12          +126        +6          +0          +0       +0       +0       39          90      +0      3    +1.75   TAP   HSS-TAP          STARTER
[END]
