BEGIN TOOL.T MM
T     NAME             L           R           R2          DL       DR       LCUTS   ANGLE   CUT  T-ANGLE
0                      +0          +0          +0          +0       +0       0       0       0    +0
1     END-MILL-D10     +80         +5          +0          +0       +0       25      90      3    +0
2     END-MILL-D20     +95         +10         +0          +0       +0       35      90      4    +0
3     END-MILL-D30     +90         +15         +0          +0       +0       30      5       5    +0
4     DRILL-D8         +115        +4          +0          +0       +0       50      90      2    +118
5     DRILL-D6         +100        +3          +0          +0       +0       40      90      2    +118
[END]
