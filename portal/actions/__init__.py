"""Everything that a signed-in customer can do. Each action is given a page and an API route."""

from portal.actions import details, paying, questions, readings, service
from portal.actions.base import CustomerAction

ACTIONS: list[type[CustomerAction]] = [
    readings.SendReading,
    paying.JoinBudgetPlan,
    paying.LeaveBudgetPlan,
    paying.SetUpDebit,
    paying.CancelDebit,
    paying.ProposeAgreement,
    questions.QuestionBill,
    details.GoPaperless,
    details.GoBackToPaper,
    details.ChangeDetails,
    service.StartService,
    service.StopService,
    service.MoveService,
    service.WithdrawRequest,
]


def route_of(action: type[CustomerAction]) -> str:
    return f"accounts/<int:pk>/{action.url_name().replace('_', '-')}/"
