\ A week for ten nurses. ann_mon_early is 1 if Ann has the early shift on Monday, and its cost is her dislike of that.
Minimize
 dislike: 4 ann_mon_early + 5 ann_mon_late + 2 ann_mon_night + 7 ann_tue_early + 8 ann_tue_late + 3 ann_tue_night
  + 2 ann_wed_early + 2 ann_wed_late + 1 ann_wed_night + 7 ann_thu_early + 9 ann_thu_late + 5 ann_thu_night
  + 1 ann_fri_early + 4 ann_fri_late + 9 ann_fri_night + 9 ann_sat_early + 6 ann_sat_late + 5 ann_sat_night
  + 3 ann_sun_early + 2 ann_sun_late + 5 ann_sun_night + 4 bo_mon_early + 1 bo_mon_late + 5 bo_mon_night
  + 5 bo_tue_early + 4 bo_tue_late + 3 bo_tue_night + 5 bo_wed_early + 5 bo_wed_late + 6 bo_wed_night
  + 2 bo_thu_early + 6 bo_thu_late + 7 bo_thu_night + 9 bo_fri_early + 4 bo_fri_late + 3 bo_fri_night
  + 4 bo_sat_early + 8 bo_sat_late + 5 bo_sat_night + 2 bo_sun_early + 9 bo_sun_late + 5 bo_sun_night
  + 1 cy_mon_early + 5 cy_mon_late + 5 cy_mon_night + 9 cy_tue_early + 4 cy_tue_late + 7 cy_tue_night
  + 7 cy_wed_early + 5 cy_wed_late + 7 cy_wed_night + 8 cy_thu_early + 3 cy_thu_late + 4 cy_thu_night
  + 5 cy_fri_early + 5 cy_fri_late + 1 cy_fri_night + 2 cy_sat_early + 1 cy_sat_late + 8 cy_sat_night
  + 5 cy_sun_early + 9 cy_sun_late + 9 cy_sun_night + 8 di_mon_early + 6 di_mon_late + 3 di_mon_night
  + 4 di_tue_early + 2 di_tue_late + 7 di_tue_night + 4 di_wed_early + 8 di_wed_late + 5 di_wed_night
  + 3 di_thu_early + 6 di_thu_late + 7 di_thu_night + 6 di_fri_early + 9 di_fri_late + 4 di_fri_night
  + 6 di_sat_early + 2 di_sat_late + 1 di_sat_night + 4 di_sun_early + 5 di_sun_late + 4 di_sun_night
  + 2 ed_mon_early + 6 ed_mon_late + 3 ed_mon_night + 5 ed_tue_early + 8 ed_tue_late + 1 ed_tue_night
  + 1 ed_wed_early + 6 ed_wed_late + 2 ed_wed_night + 5 ed_thu_early + 6 ed_thu_late + 1 ed_thu_night
  + 6 ed_fri_early + 5 ed_fri_late + 6 ed_fri_night + 3 ed_sat_early + 7 ed_sat_late + 2 ed_sat_night
  + 5 ed_sun_early + 4 ed_sun_late + 8 ed_sun_night + 5 flo_mon_early + 3 flo_mon_late + 5 flo_mon_night
  + 7 flo_tue_early + 3 flo_tue_late + 6 flo_tue_night + 1 flo_wed_early + 6 flo_wed_late + 1 flo_wed_night
  + 8 flo_thu_early + 3 flo_thu_late + 6 flo_thu_night + 6 flo_fri_early + 5 flo_fri_late + 2 flo_fri_night
  + 8 flo_sat_early + 4 flo_sat_late + 7 flo_sat_night + 4 flo_sun_early + 2 flo_sun_late + 1 flo_sun_night
  + 1 gus_mon_early + 1 gus_mon_late + 3 gus_mon_night + 3 gus_tue_early + 1 gus_tue_late + 9 gus_tue_night
  + 8 gus_wed_early + 4 gus_wed_late + 6 gus_wed_night + 1 gus_thu_early + 2 gus_thu_late + 9 gus_thu_night
  + 5 gus_fri_early + 7 gus_fri_late + 4 gus_fri_night + 8 gus_sat_early + 4 gus_sat_late + 4 gus_sat_night
  + 8 gus_sun_early + 7 gus_sun_late + 8 gus_sun_night + 1 hal_mon_early + 4 hal_mon_late + 7 hal_mon_night
  + 8 hal_tue_early + 4 hal_tue_late + 7 hal_tue_night + 4 hal_wed_early + 8 hal_wed_late + 4 hal_wed_night
  + 1 hal_thu_early + 1 hal_thu_late + 5 hal_thu_night + 5 hal_fri_early + 4 hal_fri_late + 9 hal_fri_night
  + 4 hal_sat_early + 4 hal_sat_late + 7 hal_sat_night + 5 hal_sun_early + 3 hal_sun_late + 6 hal_sun_night
  + 1 ivy_mon_early + 6 ivy_mon_late + 2 ivy_mon_night + 7 ivy_tue_early + 1 ivy_tue_late + 8 ivy_tue_night
  + 7 ivy_wed_early + 2 ivy_wed_late + 7 ivy_wed_night + 4 ivy_thu_early + 3 ivy_thu_late + 6 ivy_thu_night
  + 5 ivy_fri_early + 8 ivy_fri_late + 6 ivy_fri_night + 7 ivy_sat_early + 9 ivy_sat_late + 4 ivy_sat_night
  + 5 ivy_sun_early + 6 ivy_sun_late + 7 ivy_sun_night + 8 jo_mon_early + 2 jo_mon_late + 5 jo_mon_night
  + 4 jo_tue_early + 1 jo_tue_late + 7 jo_tue_night + 3 jo_wed_early + 5 jo_wed_late + 1 jo_wed_night
  + 3 jo_thu_early + 8 jo_thu_late + 8 jo_thu_night + 7 jo_fri_early + 7 jo_fri_late + 4 jo_fri_night
  + 1 jo_sat_early + 4 jo_sat_late + 3 jo_sat_night + 1 jo_sun_early + 5 jo_sun_late + 2 jo_sun_night
Subject To
\ Each shift has the nurses that it needs.
 demand_mon_early: ann_mon_early + bo_mon_early + cy_mon_early + di_mon_early + ed_mon_early + flo_mon_early
  + gus_mon_early + hal_mon_early + ivy_mon_early + jo_mon_early >= 3
 demand_mon_late: ann_mon_late + bo_mon_late + cy_mon_late + di_mon_late + ed_mon_late + flo_mon_late + gus_mon_late
  + hal_mon_late + ivy_mon_late + jo_mon_late >= 2
 demand_mon_night: ann_mon_night + bo_mon_night + cy_mon_night + di_mon_night + ed_mon_night + flo_mon_night
  + gus_mon_night + hal_mon_night + ivy_mon_night + jo_mon_night >= 1
 demand_tue_early: ann_tue_early + bo_tue_early + cy_tue_early + di_tue_early + ed_tue_early + flo_tue_early
  + gus_tue_early + hal_tue_early + ivy_tue_early + jo_tue_early >= 3
 demand_tue_late: ann_tue_late + bo_tue_late + cy_tue_late + di_tue_late + ed_tue_late + flo_tue_late + gus_tue_late
  + hal_tue_late + ivy_tue_late + jo_tue_late >= 2
 demand_tue_night: ann_tue_night + bo_tue_night + cy_tue_night + di_tue_night + ed_tue_night + flo_tue_night
  + gus_tue_night + hal_tue_night + ivy_tue_night + jo_tue_night >= 1
 demand_wed_early: ann_wed_early + bo_wed_early + cy_wed_early + di_wed_early + ed_wed_early + flo_wed_early
  + gus_wed_early + hal_wed_early + ivy_wed_early + jo_wed_early >= 3
 demand_wed_late: ann_wed_late + bo_wed_late + cy_wed_late + di_wed_late + ed_wed_late + flo_wed_late + gus_wed_late
  + hal_wed_late + ivy_wed_late + jo_wed_late >= 2
 demand_wed_night: ann_wed_night + bo_wed_night + cy_wed_night + di_wed_night + ed_wed_night + flo_wed_night
  + gus_wed_night + hal_wed_night + ivy_wed_night + jo_wed_night >= 1
 demand_thu_early: ann_thu_early + bo_thu_early + cy_thu_early + di_thu_early + ed_thu_early + flo_thu_early
  + gus_thu_early + hal_thu_early + ivy_thu_early + jo_thu_early >= 3
 demand_thu_late: ann_thu_late + bo_thu_late + cy_thu_late + di_thu_late + ed_thu_late + flo_thu_late + gus_thu_late
  + hal_thu_late + ivy_thu_late + jo_thu_late >= 2
 demand_thu_night: ann_thu_night + bo_thu_night + cy_thu_night + di_thu_night + ed_thu_night + flo_thu_night
  + gus_thu_night + hal_thu_night + ivy_thu_night + jo_thu_night >= 1
 demand_fri_early: ann_fri_early + bo_fri_early + cy_fri_early + di_fri_early + ed_fri_early + flo_fri_early
  + gus_fri_early + hal_fri_early + ivy_fri_early + jo_fri_early >= 3
 demand_fri_late: ann_fri_late + bo_fri_late + cy_fri_late + di_fri_late + ed_fri_late + flo_fri_late + gus_fri_late
  + hal_fri_late + ivy_fri_late + jo_fri_late >= 2
 demand_fri_night: ann_fri_night + bo_fri_night + cy_fri_night + di_fri_night + ed_fri_night + flo_fri_night
  + gus_fri_night + hal_fri_night + ivy_fri_night + jo_fri_night >= 1
 demand_sat_early: ann_sat_early + bo_sat_early + cy_sat_early + di_sat_early + ed_sat_early + flo_sat_early
  + gus_sat_early + hal_sat_early + ivy_sat_early + jo_sat_early >= 2
 demand_sat_late: ann_sat_late + bo_sat_late + cy_sat_late + di_sat_late + ed_sat_late + flo_sat_late + gus_sat_late
  + hal_sat_late + ivy_sat_late + jo_sat_late >= 2
 demand_sat_night: ann_sat_night + bo_sat_night + cy_sat_night + di_sat_night + ed_sat_night + flo_sat_night
  + gus_sat_night + hal_sat_night + ivy_sat_night + jo_sat_night >= 1
 demand_sun_early: ann_sun_early + bo_sun_early + cy_sun_early + di_sun_early + ed_sun_early + flo_sun_early
  + gus_sun_early + hal_sun_early + ivy_sun_early + jo_sun_early >= 2
 demand_sun_late: ann_sun_late + bo_sun_late + cy_sun_late + di_sun_late + ed_sun_late + flo_sun_late + gus_sun_late
  + hal_sun_late + ivy_sun_late + jo_sun_late >= 2
 demand_sun_night: ann_sun_night + bo_sun_night + cy_sun_night + di_sun_night + ed_sun_night + flo_sun_night
  + gus_sun_night + hal_sun_night + ivy_sun_night + jo_sun_night >= 1
\ A nurse has one shift a day at most, and no early or late one after a night.
 once_ann_mon: ann_mon_early + ann_mon_late + ann_mon_night <= 1
 once_ann_tue: ann_tue_early + ann_tue_late + ann_tue_night <= 1
 rest_ann_tue: ann_mon_night + ann_tue_early + ann_tue_late <= 1
 once_ann_wed: ann_wed_early + ann_wed_late + ann_wed_night <= 1
 rest_ann_wed: ann_tue_night + ann_wed_early + ann_wed_late <= 1
 once_ann_thu: ann_thu_early + ann_thu_late + ann_thu_night <= 1
 rest_ann_thu: ann_wed_night + ann_thu_early + ann_thu_late <= 1
 once_ann_fri: ann_fri_early + ann_fri_late + ann_fri_night <= 1
 rest_ann_fri: ann_thu_night + ann_fri_early + ann_fri_late <= 1
 once_ann_sat: ann_sat_early + ann_sat_late + ann_sat_night <= 1
 rest_ann_sat: ann_fri_night + ann_sat_early + ann_sat_late <= 1
 once_ann_sun: ann_sun_early + ann_sun_late + ann_sun_night <= 1
 rest_ann_sun: ann_sat_night + ann_sun_early + ann_sun_late <= 1
 once_bo_mon: bo_mon_early + bo_mon_late + bo_mon_night <= 1
 once_bo_tue: bo_tue_early + bo_tue_late + bo_tue_night <= 1
 rest_bo_tue: bo_mon_night + bo_tue_early + bo_tue_late <= 1
 once_bo_wed: bo_wed_early + bo_wed_late + bo_wed_night <= 1
 rest_bo_wed: bo_tue_night + bo_wed_early + bo_wed_late <= 1
 once_bo_thu: bo_thu_early + bo_thu_late + bo_thu_night <= 1
 rest_bo_thu: bo_wed_night + bo_thu_early + bo_thu_late <= 1
 once_bo_fri: bo_fri_early + bo_fri_late + bo_fri_night <= 1
 rest_bo_fri: bo_thu_night + bo_fri_early + bo_fri_late <= 1
 once_bo_sat: bo_sat_early + bo_sat_late + bo_sat_night <= 1
 rest_bo_sat: bo_fri_night + bo_sat_early + bo_sat_late <= 1
 once_bo_sun: bo_sun_early + bo_sun_late + bo_sun_night <= 1
 rest_bo_sun: bo_sat_night + bo_sun_early + bo_sun_late <= 1
 once_cy_mon: cy_mon_early + cy_mon_late + cy_mon_night <= 1
 once_cy_tue: cy_tue_early + cy_tue_late + cy_tue_night <= 1
 rest_cy_tue: cy_mon_night + cy_tue_early + cy_tue_late <= 1
 once_cy_wed: cy_wed_early + cy_wed_late + cy_wed_night <= 1
 rest_cy_wed: cy_tue_night + cy_wed_early + cy_wed_late <= 1
 once_cy_thu: cy_thu_early + cy_thu_late + cy_thu_night <= 1
 rest_cy_thu: cy_wed_night + cy_thu_early + cy_thu_late <= 1
 once_cy_fri: cy_fri_early + cy_fri_late + cy_fri_night <= 1
 rest_cy_fri: cy_thu_night + cy_fri_early + cy_fri_late <= 1
 once_cy_sat: cy_sat_early + cy_sat_late + cy_sat_night <= 1
 rest_cy_sat: cy_fri_night + cy_sat_early + cy_sat_late <= 1
 once_cy_sun: cy_sun_early + cy_sun_late + cy_sun_night <= 1
 rest_cy_sun: cy_sat_night + cy_sun_early + cy_sun_late <= 1
 once_di_mon: di_mon_early + di_mon_late + di_mon_night <= 1
 once_di_tue: di_tue_early + di_tue_late + di_tue_night <= 1
 rest_di_tue: di_mon_night + di_tue_early + di_tue_late <= 1
 once_di_wed: di_wed_early + di_wed_late + di_wed_night <= 1
 rest_di_wed: di_tue_night + di_wed_early + di_wed_late <= 1
 once_di_thu: di_thu_early + di_thu_late + di_thu_night <= 1
 rest_di_thu: di_wed_night + di_thu_early + di_thu_late <= 1
 once_di_fri: di_fri_early + di_fri_late + di_fri_night <= 1
 rest_di_fri: di_thu_night + di_fri_early + di_fri_late <= 1
 once_di_sat: di_sat_early + di_sat_late + di_sat_night <= 1
 rest_di_sat: di_fri_night + di_sat_early + di_sat_late <= 1
 once_di_sun: di_sun_early + di_sun_late + di_sun_night <= 1
 rest_di_sun: di_sat_night + di_sun_early + di_sun_late <= 1
 once_ed_mon: ed_mon_early + ed_mon_late + ed_mon_night <= 1
 once_ed_tue: ed_tue_early + ed_tue_late + ed_tue_night <= 1
 rest_ed_tue: ed_mon_night + ed_tue_early + ed_tue_late <= 1
 once_ed_wed: ed_wed_early + ed_wed_late + ed_wed_night <= 1
 rest_ed_wed: ed_tue_night + ed_wed_early + ed_wed_late <= 1
 once_ed_thu: ed_thu_early + ed_thu_late + ed_thu_night <= 1
 rest_ed_thu: ed_wed_night + ed_thu_early + ed_thu_late <= 1
 once_ed_fri: ed_fri_early + ed_fri_late + ed_fri_night <= 1
 rest_ed_fri: ed_thu_night + ed_fri_early + ed_fri_late <= 1
 once_ed_sat: ed_sat_early + ed_sat_late + ed_sat_night <= 1
 rest_ed_sat: ed_fri_night + ed_sat_early + ed_sat_late <= 1
 once_ed_sun: ed_sun_early + ed_sun_late + ed_sun_night <= 1
 rest_ed_sun: ed_sat_night + ed_sun_early + ed_sun_late <= 1
 once_flo_mon: flo_mon_early + flo_mon_late + flo_mon_night <= 1
 once_flo_tue: flo_tue_early + flo_tue_late + flo_tue_night <= 1
 rest_flo_tue: flo_mon_night + flo_tue_early + flo_tue_late <= 1
 once_flo_wed: flo_wed_early + flo_wed_late + flo_wed_night <= 1
 rest_flo_wed: flo_tue_night + flo_wed_early + flo_wed_late <= 1
 once_flo_thu: flo_thu_early + flo_thu_late + flo_thu_night <= 1
 rest_flo_thu: flo_wed_night + flo_thu_early + flo_thu_late <= 1
 once_flo_fri: flo_fri_early + flo_fri_late + flo_fri_night <= 1
 rest_flo_fri: flo_thu_night + flo_fri_early + flo_fri_late <= 1
 once_flo_sat: flo_sat_early + flo_sat_late + flo_sat_night <= 1
 rest_flo_sat: flo_fri_night + flo_sat_early + flo_sat_late <= 1
 once_flo_sun: flo_sun_early + flo_sun_late + flo_sun_night <= 1
 rest_flo_sun: flo_sat_night + flo_sun_early + flo_sun_late <= 1
 once_gus_mon: gus_mon_early + gus_mon_late + gus_mon_night <= 1
 once_gus_tue: gus_tue_early + gus_tue_late + gus_tue_night <= 1
 rest_gus_tue: gus_mon_night + gus_tue_early + gus_tue_late <= 1
 once_gus_wed: gus_wed_early + gus_wed_late + gus_wed_night <= 1
 rest_gus_wed: gus_tue_night + gus_wed_early + gus_wed_late <= 1
 once_gus_thu: gus_thu_early + gus_thu_late + gus_thu_night <= 1
 rest_gus_thu: gus_wed_night + gus_thu_early + gus_thu_late <= 1
 once_gus_fri: gus_fri_early + gus_fri_late + gus_fri_night <= 1
 rest_gus_fri: gus_thu_night + gus_fri_early + gus_fri_late <= 1
 once_gus_sat: gus_sat_early + gus_sat_late + gus_sat_night <= 1
 rest_gus_sat: gus_fri_night + gus_sat_early + gus_sat_late <= 1
 once_gus_sun: gus_sun_early + gus_sun_late + gus_sun_night <= 1
 rest_gus_sun: gus_sat_night + gus_sun_early + gus_sun_late <= 1
 once_hal_mon: hal_mon_early + hal_mon_late + hal_mon_night <= 1
 once_hal_tue: hal_tue_early + hal_tue_late + hal_tue_night <= 1
 rest_hal_tue: hal_mon_night + hal_tue_early + hal_tue_late <= 1
 once_hal_wed: hal_wed_early + hal_wed_late + hal_wed_night <= 1
 rest_hal_wed: hal_tue_night + hal_wed_early + hal_wed_late <= 1
 once_hal_thu: hal_thu_early + hal_thu_late + hal_thu_night <= 1
 rest_hal_thu: hal_wed_night + hal_thu_early + hal_thu_late <= 1
 once_hal_fri: hal_fri_early + hal_fri_late + hal_fri_night <= 1
 rest_hal_fri: hal_thu_night + hal_fri_early + hal_fri_late <= 1
 once_hal_sat: hal_sat_early + hal_sat_late + hal_sat_night <= 1
 rest_hal_sat: hal_fri_night + hal_sat_early + hal_sat_late <= 1
 once_hal_sun: hal_sun_early + hal_sun_late + hal_sun_night <= 1
 rest_hal_sun: hal_sat_night + hal_sun_early + hal_sun_late <= 1
 once_ivy_mon: ivy_mon_early + ivy_mon_late + ivy_mon_night <= 1
 once_ivy_tue: ivy_tue_early + ivy_tue_late + ivy_tue_night <= 1
 rest_ivy_tue: ivy_mon_night + ivy_tue_early + ivy_tue_late <= 1
 once_ivy_wed: ivy_wed_early + ivy_wed_late + ivy_wed_night <= 1
 rest_ivy_wed: ivy_tue_night + ivy_wed_early + ivy_wed_late <= 1
 once_ivy_thu: ivy_thu_early + ivy_thu_late + ivy_thu_night <= 1
 rest_ivy_thu: ivy_wed_night + ivy_thu_early + ivy_thu_late <= 1
 once_ivy_fri: ivy_fri_early + ivy_fri_late + ivy_fri_night <= 1
 rest_ivy_fri: ivy_thu_night + ivy_fri_early + ivy_fri_late <= 1
 once_ivy_sat: ivy_sat_early + ivy_sat_late + ivy_sat_night <= 1
 rest_ivy_sat: ivy_fri_night + ivy_sat_early + ivy_sat_late <= 1
 once_ivy_sun: ivy_sun_early + ivy_sun_late + ivy_sun_night <= 1
 rest_ivy_sun: ivy_sat_night + ivy_sun_early + ivy_sun_late <= 1
 once_jo_mon: jo_mon_early + jo_mon_late + jo_mon_night <= 1
 once_jo_tue: jo_tue_early + jo_tue_late + jo_tue_night <= 1
 rest_jo_tue: jo_mon_night + jo_tue_early + jo_tue_late <= 1
 once_jo_wed: jo_wed_early + jo_wed_late + jo_wed_night <= 1
 rest_jo_wed: jo_tue_night + jo_wed_early + jo_wed_late <= 1
 once_jo_thu: jo_thu_early + jo_thu_late + jo_thu_night <= 1
 rest_jo_thu: jo_wed_night + jo_thu_early + jo_thu_late <= 1
 once_jo_fri: jo_fri_early + jo_fri_late + jo_fri_night <= 1
 rest_jo_fri: jo_thu_night + jo_fri_early + jo_fri_late <= 1
 once_jo_sat: jo_sat_early + jo_sat_late + jo_sat_night <= 1
 rest_jo_sat: jo_fri_night + jo_sat_early + jo_sat_late <= 1
 once_jo_sun: jo_sun_early + jo_sun_late + jo_sun_night <= 1
 rest_jo_sun: jo_sat_night + jo_sun_early + jo_sun_late <= 1
\ A nurse works 40 hours at most. A night has 10, and another shift 8.
 hours_ann: 8 ann_mon_early + 8 ann_mon_late + 10 ann_mon_night + 8 ann_tue_early + 8 ann_tue_late
  + 10 ann_tue_night + 8 ann_wed_early + 8 ann_wed_late + 10 ann_wed_night + 8 ann_thu_early + 8 ann_thu_late
  + 10 ann_thu_night + 8 ann_fri_early + 8 ann_fri_late + 10 ann_fri_night + 8 ann_sat_early + 8 ann_sat_late
  + 10 ann_sat_night + 8 ann_sun_early + 8 ann_sun_late + 10 ann_sun_night <= 40
 hours_bo: 8 bo_mon_early + 8 bo_mon_late + 10 bo_mon_night + 8 bo_tue_early + 8 bo_tue_late + 10 bo_tue_night
  + 8 bo_wed_early + 8 bo_wed_late + 10 bo_wed_night + 8 bo_thu_early + 8 bo_thu_late + 10 bo_thu_night
  + 8 bo_fri_early + 8 bo_fri_late + 10 bo_fri_night + 8 bo_sat_early + 8 bo_sat_late + 10 bo_sat_night
  + 8 bo_sun_early + 8 bo_sun_late + 10 bo_sun_night <= 40
 hours_cy: 8 cy_mon_early + 8 cy_mon_late + 10 cy_mon_night + 8 cy_tue_early + 8 cy_tue_late + 10 cy_tue_night
  + 8 cy_wed_early + 8 cy_wed_late + 10 cy_wed_night + 8 cy_thu_early + 8 cy_thu_late + 10 cy_thu_night
  + 8 cy_fri_early + 8 cy_fri_late + 10 cy_fri_night + 8 cy_sat_early + 8 cy_sat_late + 10 cy_sat_night
  + 8 cy_sun_early + 8 cy_sun_late + 10 cy_sun_night <= 40
 hours_di: 8 di_mon_early + 8 di_mon_late + 10 di_mon_night + 8 di_tue_early + 8 di_tue_late + 10 di_tue_night
  + 8 di_wed_early + 8 di_wed_late + 10 di_wed_night + 8 di_thu_early + 8 di_thu_late + 10 di_thu_night
  + 8 di_fri_early + 8 di_fri_late + 10 di_fri_night + 8 di_sat_early + 8 di_sat_late + 10 di_sat_night
  + 8 di_sun_early + 8 di_sun_late + 10 di_sun_night <= 40
 hours_ed: 8 ed_mon_early + 8 ed_mon_late + 10 ed_mon_night + 8 ed_tue_early + 8 ed_tue_late + 10 ed_tue_night
  + 8 ed_wed_early + 8 ed_wed_late + 10 ed_wed_night + 8 ed_thu_early + 8 ed_thu_late + 10 ed_thu_night
  + 8 ed_fri_early + 8 ed_fri_late + 10 ed_fri_night + 8 ed_sat_early + 8 ed_sat_late + 10 ed_sat_night
  + 8 ed_sun_early + 8 ed_sun_late + 10 ed_sun_night <= 40
 hours_flo: 8 flo_mon_early + 8 flo_mon_late + 10 flo_mon_night + 8 flo_tue_early + 8 flo_tue_late
  + 10 flo_tue_night + 8 flo_wed_early + 8 flo_wed_late + 10 flo_wed_night + 8 flo_thu_early + 8 flo_thu_late
  + 10 flo_thu_night + 8 flo_fri_early + 8 flo_fri_late + 10 flo_fri_night + 8 flo_sat_early + 8 flo_sat_late
  + 10 flo_sat_night + 8 flo_sun_early + 8 flo_sun_late + 10 flo_sun_night <= 40
 hours_gus: 8 gus_mon_early + 8 gus_mon_late + 10 gus_mon_night + 8 gus_tue_early + 8 gus_tue_late
  + 10 gus_tue_night + 8 gus_wed_early + 8 gus_wed_late + 10 gus_wed_night + 8 gus_thu_early + 8 gus_thu_late
  + 10 gus_thu_night + 8 gus_fri_early + 8 gus_fri_late + 10 gus_fri_night + 8 gus_sat_early + 8 gus_sat_late
  + 10 gus_sat_night + 8 gus_sun_early + 8 gus_sun_late + 10 gus_sun_night <= 40
 hours_hal: 8 hal_mon_early + 8 hal_mon_late + 10 hal_mon_night + 8 hal_tue_early + 8 hal_tue_late
  + 10 hal_tue_night + 8 hal_wed_early + 8 hal_wed_late + 10 hal_wed_night + 8 hal_thu_early + 8 hal_thu_late
  + 10 hal_thu_night + 8 hal_fri_early + 8 hal_fri_late + 10 hal_fri_night + 8 hal_sat_early + 8 hal_sat_late
  + 10 hal_sat_night + 8 hal_sun_early + 8 hal_sun_late + 10 hal_sun_night <= 40
 hours_ivy: 8 ivy_mon_early + 8 ivy_mon_late + 10 ivy_mon_night + 8 ivy_tue_early + 8 ivy_tue_late
  + 10 ivy_tue_night + 8 ivy_wed_early + 8 ivy_wed_late + 10 ivy_wed_night + 8 ivy_thu_early + 8 ivy_thu_late
  + 10 ivy_thu_night + 8 ivy_fri_early + 8 ivy_fri_late + 10 ivy_fri_night + 8 ivy_sat_early + 8 ivy_sat_late
  + 10 ivy_sat_night + 8 ivy_sun_early + 8 ivy_sun_late + 10 ivy_sun_night <= 40
 hours_jo: 8 jo_mon_early + 8 jo_mon_late + 10 jo_mon_night + 8 jo_tue_early + 8 jo_tue_late + 10 jo_tue_night
  + 8 jo_wed_early + 8 jo_wed_late + 10 jo_wed_night + 8 jo_thu_early + 8 jo_thu_late + 10 jo_thu_night
  + 8 jo_fri_early + 8 jo_fri_late + 10 jo_fri_night + 8 jo_sat_early + 8 jo_sat_late + 10 jo_sat_night
  + 8 jo_sun_early + 8 jo_sun_late + 10 jo_sun_night <= 40
Binaries
 ann_mon_early ann_mon_late ann_mon_night ann_tue_early ann_tue_late ann_tue_night ann_wed_early ann_wed_late
  ann_wed_night ann_thu_early ann_thu_late ann_thu_night ann_fri_early ann_fri_late ann_fri_night ann_sat_early
  ann_sat_late ann_sat_night ann_sun_early ann_sun_late ann_sun_night bo_mon_early bo_mon_late bo_mon_night
  bo_tue_early bo_tue_late bo_tue_night bo_wed_early bo_wed_late bo_wed_night bo_thu_early bo_thu_late bo_thu_night
  bo_fri_early bo_fri_late bo_fri_night bo_sat_early bo_sat_late bo_sat_night bo_sun_early bo_sun_late bo_sun_night
  cy_mon_early cy_mon_late cy_mon_night cy_tue_early cy_tue_late cy_tue_night cy_wed_early cy_wed_late cy_wed_night
  cy_thu_early cy_thu_late cy_thu_night cy_fri_early cy_fri_late cy_fri_night cy_sat_early cy_sat_late cy_sat_night
  cy_sun_early cy_sun_late cy_sun_night di_mon_early di_mon_late di_mon_night di_tue_early di_tue_late di_tue_night
  di_wed_early di_wed_late di_wed_night di_thu_early di_thu_late di_thu_night di_fri_early di_fri_late di_fri_night
  di_sat_early di_sat_late di_sat_night di_sun_early di_sun_late di_sun_night ed_mon_early ed_mon_late ed_mon_night
  ed_tue_early ed_tue_late ed_tue_night ed_wed_early ed_wed_late ed_wed_night ed_thu_early ed_thu_late ed_thu_night
  ed_fri_early ed_fri_late ed_fri_night ed_sat_early ed_sat_late ed_sat_night ed_sun_early ed_sun_late ed_sun_night
  flo_mon_early flo_mon_late flo_mon_night flo_tue_early flo_tue_late flo_tue_night flo_wed_early flo_wed_late
  flo_wed_night flo_thu_early flo_thu_late flo_thu_night flo_fri_early flo_fri_late flo_fri_night flo_sat_early
  flo_sat_late flo_sat_night flo_sun_early flo_sun_late flo_sun_night gus_mon_early gus_mon_late gus_mon_night
  gus_tue_early gus_tue_late gus_tue_night gus_wed_early gus_wed_late gus_wed_night gus_thu_early gus_thu_late
  gus_thu_night gus_fri_early gus_fri_late gus_fri_night gus_sat_early gus_sat_late gus_sat_night gus_sun_early
  gus_sun_late gus_sun_night hal_mon_early hal_mon_late hal_mon_night hal_tue_early hal_tue_late hal_tue_night
  hal_wed_early hal_wed_late hal_wed_night hal_thu_early hal_thu_late hal_thu_night hal_fri_early hal_fri_late
  hal_fri_night hal_sat_early hal_sat_late hal_sat_night hal_sun_early hal_sun_late hal_sun_night ivy_mon_early
  ivy_mon_late ivy_mon_night ivy_tue_early ivy_tue_late ivy_tue_night ivy_wed_early ivy_wed_late ivy_wed_night
  ivy_thu_early ivy_thu_late ivy_thu_night ivy_fri_early ivy_fri_late ivy_fri_night ivy_sat_early ivy_sat_late
  ivy_sat_night ivy_sun_early ivy_sun_late ivy_sun_night jo_mon_early jo_mon_late jo_mon_night jo_tue_early
  jo_tue_late jo_tue_night jo_wed_early jo_wed_late jo_wed_night jo_thu_early jo_thu_late jo_thu_night jo_fri_early
  jo_fri_late jo_fri_night jo_sat_early jo_sat_late jo_sat_night jo_sun_early jo_sun_late jo_sun_night
End
