"""Who may do what. Every role may use the board, cases, assist mode and the shift check."""

from ivr.triage import outcome

ROLES = DISPATCHER, CLINICIAN, SUPERVISOR, DIRECTOR = "dispatcher", "clinician", "supervisor", "director"

CLINICAL = (CLINICIAN, DIRECTOR)
SUPERVISING = (SUPERVISOR, DIRECTOR)
DIRECTING = (DIRECTOR,)

# The calls that each role may go on duty for, the usual ones first.
DUTIES = {
    DISPATCHER: (outcome.DISPATCHER,),
    CLINICIAN: (outcome.CLINICIAN, outcome.TELEHEALTH),
    SUPERVISOR: (outcome.DISPATCHER,),
    DIRECTOR: (outcome.DISPATCHER, outcome.CLINICIAN, outcome.TELEHEALTH),
}
